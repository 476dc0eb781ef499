// The package ships no types. These stay out of the built declarations, since no export mentions them.
declare module '#punycode' {
  const punycode: {
    encode(text: string): string;
    decode(encoded: string): string;
  };
  export default punycode;
}
