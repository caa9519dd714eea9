import { useState } from "preact/hooks";
import { Rich } from "../controls/rich";
import { calculatorFor } from "../model/catalog";
import { newLink } from "../platform/links";
import { OpenFile } from "../saved/open-file";
import { matcher, matchesSaved, SavedLink, useSavedList } from "../saved/saved-link";
import { usePageWithoutInput } from "./page-state";
import { holdsAll, ranked, type Searchable } from "./search";
import { Thumbnail } from "./thumbnail";

export { SavedPage } from "./saved";

interface Listed extends Searchable {
  /** The calculators in which it starts, and the method that is then chosen. */
  kinds: [string, ...string[]];
  method?: string;

  examples: { id: string; title: string }[];
}

// As text, because the bundler would put an object in a file that every page loads.
declare const LISTING: string;
const calculators: Listed[] = JSON.parse(LISTING);

const RECENT_SHOWN = 3;

const topicId = (topic: string): string => `topic-${topic.replace(/\W+/g, "-")}`;

function goTo(topic: string): void {
  const heading = document.getElementById(topicId(topic));
  heading?.scrollIntoView();
  heading?.focus({ preventScroll: true });
}

export function Home() {
  const [query, setQuery] = useState<string>(history.state?.query ?? "");
  const [message, setMessage] = useState("");
  const [saved] = useSavedList();
  usePageWithoutInput("Loadpath: structural analysis with the working");

  const searching = query.trim() !== "";
  const matches = matcher(query);
  const found = (searching ? ranked(calculators, query) : calculators).map((calculator) => {
    // A search that names examples shows those; one that names the calculator keeps them folded.
    const byExample = searching && !holdsAll(calculator.title, query);
    const named = calculator.examples.filter(({ title }) => byExample && holdsAll(title, query));
    const unfolded = named.length > 0;
    return { calculator, shown: unfolded ? named : calculator.examples, unfolded };
  });
  const topicOf = ({ calculator }: (typeof found)[number]) =>
    searching ? "Best matches" : calculator.topic;
  const topics = [...new Set(found.map(topicOf))];
  const search = (typed: string) => {
    setQuery(typed);
    // Back returns to this entry. Safari throws if it is rewritten too often.
    try {
      history.replaceState({ query: typed }, "");
    } catch {}
  };
  const recent = saved.filter((record) => matchesSaved(matches, record));

  return (
    <main class="page home">
      <h1 tabIndex={-1}>Structural analysis, with the working</h1>
      <p class="lede">
        Your own problem, with its diagrams and every step by hand.{" "}
        <a href="guide.html">Read the guide</a>.
      </p>
      <div class="toolbar">
        <input
          type="search"
          aria-label="Search calculators and examples"
          placeholder="Search"
          value={query}
          onInput={(event) => search(event.currentTarget.value)}
        />
        <OpenFile label="Open" report={setMessage} />
        <a class="button" href="#saved">
          Saved{saved.length > 0 && ` (${saved.length})`}
        </a>
      </div>
      <p class="message" role="status">
        {message || (found.length === 0 && `No calculator matches “${query}”.`)}
      </p>
      {!searching && (
        <nav class="topics" aria-label="Topics">
          {topics.map((topic) => (
            <button key={topic} type="button" onClick={() => goTo(topic)}>
              {topic}
            </button>
          ))}
        </nav>
      )}
      <div class="cards">
        {recent.length > 0 && (
          <section>
            <h2>Recent problems</h2>
            <ul class="card links">
              {recent.slice(0, searching ? undefined : RECENT_SHOWN).map((record) => (
                <li key={record.id}>
                  <SavedLink record={record} />
                </li>
              ))}
            </ul>
          </section>
        )}
        {topics.map((topic) => (
          <section key={topic}>
            <h2 id={topicId(topic)} tabIndex={-1}>
              {topic}
            </h2>
            <div class="card">
              {found
                .filter((entry) => topicOf(entry) === topic)
                .map((entry) => (
                  <CalculatorRow key={entry.calculator.title + query} {...entry} />
                ))}
            </div>
          </section>
        ))}
      </div>
      <footer>
        A study aid. Check code values against your own handout, and never use it in place of an
        engineer's design. Your problems stay on this device.{" "}
        <a href="licences.html">Licences and credits</a>
      </footer>
    </main>
  );
}

interface RowProps {
  calculator: Listed;
  shown: Listed["examples"];
  unfolded: boolean;
}

function CalculatorRow({ calculator, shown, unfolded }: RowProps) {
  const { kinds, method, title, summary } = calculator;
  const [open, setOpen] = useState(unfolded);
  const noun = shown.length === 1 ? "example" : "examples";
  return (
    <article class="calculator-row">
      <a href={newLink(kinds[0], { method })}>
        <Thumbnail names={[method, kinds[0]]} />
        <h3>{title}</h3>
        <p class="help">
          <Rich text={summary} />
        </p>
      </a>
      <button
        type="button"
        class="quiet"
        aria-expanded={open}
        aria-label={`${shown.length} ${noun}: ${title}`}
        onClick={() => setOpen(!open)}
      >
        <span>{shown.length}</span> <small>{noun}</small>
      </button>
      {kinds.length > 1 && (
        <p class="starts">
          {kinds.map((kind) => (
            <a key={kind} href={newLink(kind, { method })}>
              {calculatorFor({ kind })?.title}
            </a>
          ))}
        </p>
      )}
      {open && (
        <ul class="links">
          {shown.map((example) => (
            <li key={example.id}>
              <a href={`#example=${example.id}`}>{example.title}</a>
            </li>
          ))}
        </ul>
      )}
    </article>
  );
}
