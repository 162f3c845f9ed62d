/** Converters differ in their markup, so this checks that each output has most of the words that are expected of it. */
function hasWordsOf(expected: readonly string[]) {
  const wordsOf = (text: string) => text.toLowerCase().match(/[a-z]{5,}/g) ?? [];
  return (outputs: string[]) => {
    for (const [index, text] of expected.entries()) {
      const [found, wanted] = [new Set(wordsOf(outputs[index] ?? "")), wordsOf(text)];
      if (wanted.filter((word) => found.has(word)).length < 0.9 * wanted.length)
        throw new Error(`Output ${index} lacks too many words.`);
    }
  };
}

/** For the HTML pages of npm's manual. */
export const hasWordsOfPages = (pages: readonly string[]) =>
  hasWordsOf(pages.map((page) => page.slice(page.indexOf('id="_content"')).replace(/<[^>]*>/g, " ")));

/** For the Markdown of those pages. */
export const hasWordsOfSources = (sources: readonly string[]) =>
  hasWordsOf(sources.map((source) => source.replace(/^---\n.*?\n---/s, "")));
