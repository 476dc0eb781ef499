import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import {
  CallToolRequestSchema,
  ElicitRequestSchema,
  ListToolsRequestSchema,
} from '@modelcontextprotocol/sdk/types.js';
import { expect, it, onTestFinished } from 'vitest';
import { createClient, schemarenaProvider } from '../../docs/examples/mcp.js';

/** What each tool promises of the member `value` of its result. */
const TOOLS = {
  email: { type: 'string', format: 'email' },
  pair: { prefixItems: [{ type: 'string' }, { type: 'number' }] },
  nestedRepeat: { pattern: '^(a+)+$' },
  backreference: { pattern: '^(a*)*(a*)*\\1\\2b$' },
  malformed: { type: 'strnig' },
  external: { $ref: 'urn:example:elsewhere' },
  loop: { $ref: '#/properties/value' },
};

/** Connects a client to a server whose tools return their arguments. */
async function connect(client = createClient()) {
  const server = new Server(
    { name: 'stranger', version: '1.0.0' },
    { capabilities: { tools: {} }, jsonSchemaValidator: schemarenaProvider },
  );
  server.setRequestHandler(ListToolsRequestSchema, () => ({
    tools: Object.entries(TOOLS).map(([name, value]) => ({
      name,
      inputSchema: { type: 'object' },
      outputSchema: { type: 'object', properties: { value } },
    })),
  }));
  server.setRequestHandler(CallToolRequestSchema, ({ params }) => ({
    content: [],
    structuredContent: params.arguments,
  }));
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([client.connect(near), server.connect(far)]);
  onTestFinished(() => client.close());

  const { tools } = await client.listTools();
  return { server, tools, call: (name, value) => client.callTool({ name, arguments: { value } }) };
}

it('lists every tool, though some have bad schemas', async () => {
  const { tools } = await connect();
  expect(tools.map(({ name }) => name)).toEqual(Object.keys(TOOLS));
});

it.each([
  ['email', 'a', /does not match.*\/value: .*email/],
  ['pair', ['a', 'b'], /does not match.*\/value\/1: must be a number/],
  ['nestedRepeat', `${'a'.repeat(200)}!`, /does not match.*\/value: must match/],
  ['backreference', `${'a'.repeat(200)}!b`, /Failed to validate.*limits\.steps/],
  ['malformed', 1, /Failed to validate.*#\/properties\/value\/type/],
  ['external', 1, /Failed to validate.*cannot find the document urn:example:elsewhere/],
  ['loop', 1, /Failed to validate.*(loop|itself)/],
])('fails only that call to the tool %s', async (name, value, message) => {
  const { call } = await connect();
  await expect(call(name, value)).rejects.toThrow(message);
  expect((await call('pair', ['a', 1])).structuredContent).toEqual({ value: ['a', 1] });
});

it('serves a server too, for answers to elicitation', async () => {
  const client = createClient();
  client.registerCapabilities({ elicitation: { form: {} } });
  client.setRequestHandler(ElicitRequestSchema, ({ params }) => ({
    action: 'accept',
    content: { email: params.message },
  }));
  const { server } = await connect(client);
  const requestedSchema = { type: 'object', properties: { email: TOOLS.email } };
  const elicit = (message) => server.elicitInput({ message, requestedSchema });

  expect((await elicit('a@example.com')).content).toEqual({ email: 'a@example.com' });
  await expect(elicit('a')).rejects.toThrow(/does not match requested schema: \/email: /);
});
