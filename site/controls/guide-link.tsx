const TOPICS = {
  values: "How to type values",
  signs: "About signs",
  asking: "About asking",
};

export const GuideLink = ({ to }: { to: keyof typeof TOPICS }) => (
  <a class="guide-link" href={`guide.html#${to}`}>
    {TOPICS[to]}
  </a>
);
