import { revealField } from "../controls/reveal";
import type { Edit } from "../model/problem";
import { type Problem, valueAt, withValue } from "../model/problem";
import type { Refusal } from "../model/solution";
import { Figures } from "./figures";
import { Offers } from "./offers";
import { Script } from "./script";

interface Props {
  refusal: Refusal;
  problem: Problem;
  edit: Edit;
}

export function RefusalView({ refusal, problem, edit }: Props) {
  const path = refusal.field.split("/");
  // A key that no form has can come only from a file or a link, and would otherwise be stuck there.
  const stray = refusal.unknownKey && valueAt(problem, path) !== undefined;
  const remove = () =>
    edit((draft) => ({ ...draft, problem: withValue(draft.problem, path, undefined) }));
  const { working } = refusal;
  return (
    <>
      <p class="notice error">
        {refusal.message}
        {refusal.field && (
          <button
            type="button"
            class="quiet"
            onClick={stray ? remove : () => revealField(refusal.field)}
          >
            {stray ? "Remove it" : "Go to the field"}
          </button>
        )}
      </p>
      {working && (
        <>
          <Offers offers={working.offers} />
          <Figures figures={working.figures} />
          {working.steps.length > 0 && <Script steps={working.steps} checks={[]} />}
        </>
      )}
    </>
  );
}
