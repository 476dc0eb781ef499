/** A schema in a link description, as a validator. `JSON.stringify` writes it as the schema. */
export type LinkSchema<Validator> = Validator & {
  /** The schema as it is written. */
  readonly schema: unknown;
};

/** A link in the specification's output form, with the other fields of its description. */
export interface Link<Validator> {
  /** The resource that the link starts from: the instance, unless `anchor` names another. */
  readonly contextUri: string;
  /** JSON Pointer to the value that the link starts from: its attachment, unless `anchorPointer` moves it. */
  readonly contextPointer: string;
  /** One relation type. Empty for a link of draft 6 that has none. */
  readonly rel: string;
  /** Absent while a link with `hrefSchema` awaits `complete`. */
  readonly targetUri?: string;
  /** JSON Pointer to the value that the link's schema was applied to. */
  readonly attachmentPointer: string;

  /** With `hrefSchema`: `href`, then each `base` outwards, with the variables that take no input filled in. */
  readonly hrefInputTemplates?: readonly string[];
  /** With `hrefSchema`: the values in the instance that are acceptable as input. */
  readonly hrefPrepopulatedInput?: Readonly<Record<string, unknown>>;
  /**
   * The link with its `targetUri`. The input is laid over `hrefPrepopulatedInput`, and the result must pass
   * `hrefSchema` and `templateRequired`, or this throws a `ValidationError`.
   */
  readonly complete: (input?: object) => Link<Validator> & { readonly targetUri: string };

  readonly hrefSchema?: LinkSchema<Validator>;
  readonly targetSchema?: LinkSchema<Validator>;
  readonly submissionSchema?: LinkSchema<Validator>;
  readonly headerSchema?: LinkSchema<Validator>;
  /** `application/json` unless the description says otherwise. */
  readonly targetMediaType: string;
  /** `application/json` unless the description says otherwise. */
  readonly submissionMediaType: string;
  readonly targetHints?: unknown;
  readonly title?: string;
  readonly description?: string;
  readonly [field: string]: unknown;
}
