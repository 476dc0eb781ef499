// CSS 2.1, sections 4.3.6 and 18.2.
const KEYWORD =
  /^(?:aqua|black|blue|fuchsia|gray|green|lime|maroon|navy|olive|orange|purple|red|silver|teal|white|yellow)$/i;
const SYSTEM_COLOR =
  /^(?:(?:In)?Active(?:Border|Caption)|AppWorkspace|(?:Info)?Background|Button(?:Face|Highlight|Shadow)|(?:Button|Caption|Gray|Highlight|InactiveCaption|Info|Menu|Window)Text|Highlight|Menu|Scrollbar|ThreeD(?:Face|Highlight|(?:Dark|Light)?Shadow)|Window(?:Frame)?)$/i;
const HEX = /^#(?:[\da-f]{3}){1,2}$/i;

// Values out of range are clipped, not refused, but integers and percentages do not mix.
const RGB_INTEGERS = /* @__PURE__ */ rgb('[+-]?\\d+');
const RGB_PERCENTAGES = /* @__PURE__ */ rgb('[+-]?(?:\\d*\\.)?\\d+%');

export function isColor(text: string): boolean {
  return [HEX, KEYWORD, RGB_INTEGERS, RGB_PERCENTAGES, SYSTEM_COLOR].some((form) => form.test(text));
}

function rgb(number: string): RegExp {
  const channel = `[ \\t\\r\\n\\f]*${number}[ \\t\\r\\n\\f]*`;
  return new RegExp(`^rgb\\(${channel},${channel},${channel}\\)$`, 'i');
}
