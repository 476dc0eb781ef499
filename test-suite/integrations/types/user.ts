export interface User {
  name: string;
  role: 'admin' | 'guest';
  tags?: string[];
}
