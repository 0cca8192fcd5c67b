import type { TextFault } from './tree';

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^ *\t/m, 'If this is YAML, the tab here is not allowed. Indent with spaces.'],
  [/(^ *|[:-])\u00a0/m, 'There is a no-break space here, as in text from a web page. Type a plain space.'],
  [/^```/m, 'This line is a Markdown fence. Remove it.'],
  [/^[ \t]*\/[/*]/m, 'JSON has no comments, and those of YAML start with "#". Remove this one.'],
];

/** For text that did not parse: the slips that a parser notices only lines later, and words obscurely. */
export function likelyCauses(text: string): TextFault[] {
  return CAUSES.flatMap(([pattern, message]) => {
    const offset = text.search(pattern);
    return offset < 0 ? [] : { offset, message };
  });
}
