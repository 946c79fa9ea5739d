import type { InputOptions } from "twinpath";
import { withQuestionOf } from "../model/edits.js";
import { withEntry } from "../model/work.js";
import type { Session, Source } from "../state/session.js";
import { IconButton } from "../ui/buttons.js";
import { SelectField, TextField } from "../ui/fields.js";

const DIRECTIONS: [NonNullable<InputOptions["direction"]> | "", string][] = [
  ["", "As the file says"],
  ["directed", "One way"],
  ["undirected", "Both ways, paid once"],
  ["both-ways", "Both ways, paid apart"],
];

/** The core names its options as the API and the command know them. Here they are fields. */
function inPageTerms(message: string): string {
  return message
    .replace("the costKey option (--cost-key)", "“Cost attribute”")
    .replace("The direction option (--direction)", "“Edges run”");
}

/** The options that change how a file is read, each of which reads it again. */
function ReadingFields({ session, source }: { session: Session; source: Source }) {
  const options = source.options ?? {};
  const reread = (changed: InputOptions) => {
    const { instance, settings, origin } = session.current.peek();
    if (origin.source?.input !== source.input) void session.open({ ...source, options: changed });
    else
      void session.open({ ...source, settings, options: changed }, (read) => withQuestionOf(instance, read));
  };
  return (
    <div class="fields">
      <TextField
        label="Cost attribute"
        placeholder="automatic"
        value={options.costKey ?? ""}
        onChange={(key) => reread(withEntry(options, "costKey", key.trim() || undefined))}
      />
      <SelectField
        label="Edges run"
        value={options.direction ?? ""}
        options={DIRECTIONS}
        onChange={(way) => reread(withEntry(options, "direction", way || undefined))}
      />
    </div>
  );
}

/** What the reader assumed about a file, and the means to overrule it. */
export function ReadingNotes({ session }: { session: Session }) {
  const { source, notes } = session.origin.value;
  if (!source?.foreign) return null;
  return (
    <details open={notes.length > 0}>
      <summary>How the file was read</summary>
      {notes.map((note) => (
        <p class="note" key={note}>
          {inPageTerms(note)}
        </p>
      ))}
      <ReadingFields session={session} source={source} />
    </details>
  );
}

export function FaultBanner({ session }: { session: Session }) {
  const fault = session.fault.value;
  if (!fault) return null;
  return (
    <div class="notice bad fault">
      <div>
        <p role="alert">{inPageTerms(fault.message)}</p>
        {fault.source?.foreign && (
          <details>
            <summary>Read it another way</summary>
            <ReadingFields session={session} source={fault.source} />
          </details>
        )}
      </div>
      {session.ready.value && (
        <IconButton icon="close" label="Dismiss" onClick={() => (session.fault.value = null)} />
      )}
    </div>
  );
}
