// A page has a row of tabs, and then all their panels. In a text, each label belongs above its own panel.
import { BLOCK, CELL, HEADING } from "../../markup/element-traits.js";
import type { Format } from "./active-formats.js";
import { addedElement, isClosed, type ShownElement } from "./html-visitor.js";
import type { PageEvent } from "./recorder.js";

interface Tab {
  readonly element: ShownElement;
  label: string;
  /** An accordion's tab holds a heading, and stands above its panel already. */
  hasHeading: boolean;
  isMoved: boolean;
}

interface TabSet {
  readonly tabs: Tab[];
  readonly panels: ShownElement[];
  /** Its list holds more than tabs. */
  hasOtherContent: boolean;
}

/** Where in the widgets an event is. */
interface Place {
  readonly list?: TabSet | undefined;
  readonly tab?: Tab | undefined;
  /** The last set that began in the panel around the event, or outside all panels. */
  readonly level: { set?: TabSet };
  readonly holdsPanels?: boolean;
}

const BOLD: Format = {
  name: "b",
  attributes: {},
  style: undefined,
  isHidden: false,
  isRemoved: false,
  isSelected: false,
  isOfStyle: false,
  depth: 0,
  effects: undefined,
  repeats: 0,
};

const newSet = (): TabSet => ({ tabs: [], panels: [], hasOtherContent: false });

/** Returns the sets of tabs, and the place of each event. */
function findTabs(events: readonly PageEvent[]): { sets: Set<TabSet>; places: Place[] } {
  const sets = new Set<TabSet>();
  const stack: Place[] = [{ level: {} }];
  /** A tab that is a link has no end of its own: it is among the formats of its text. */
  const links = new Map<unknown, Tab>();

  function enter(element: ShownElement, outer: Place): Place {
    const { part, name, traits } = element;
    const { list, tab, level } = outer;
    if (part === "tab-list") {
      level.set = newSet();
      return { list: level.set, level };
    }
    if (part === "tab-panel" || (outer.holdsPanels && traits & BLOCK)) {
      level.set?.panels.push(element);
      if (list) list.hasOtherContent = true;
      return { level: {} };
    }
    if (!tab && (part === "tab" || (list && name === "label"))) {
      if (!level.set || (!list && level.set.panels.length > 0)) level.set = newSet();
      const opened = { element, label: "", hasHeading: false, isMoved: false };
      sets.add(level.set);
      level.set.tabs.push(opened);
      links.set(element.attributes, opened);
      return { list, tab: opened, level };
    }
    if (tab && traits & HEADING) tab.hasHeading = true;
    return { list, tab, level, holdsPanels: part === "tab-panels" };
  }

  const places = events.map((event) => {
    const outer = stack.at(-1)!;
    // Elements that opened before the first tab close here too.
    if (event.type === "close") return stack.length > 1 ? stack.pop()! : outer;
    if (event.type === "open") {
      const place = enter(event.element, outer);
      if (isClosed(event.element)) stack.push(place);
      return place;
    }
    if (event.type !== "text") return outer;
    const tab = outer.tab ?? event.formats.map(({ attributes }) => links.get(attributes)).find(Boolean);
    if (tab) tab.label += event.text;
    else if (outer.list && event.text.trim() !== "") outer.list.hasOtherContent = true;
    return tab ? { ...outer, tab } : outer;
  });
  return { sets, places };
}

/** Pairs by the ids that tabs and panels name, or else by order, if there are as many of each. */
function pairTabs(sets: Iterable<TabSet>): Map<ShownElement, string> {
  const labels = new Map<ShownElement, string>();
  for (const { tabs, panels } of sets) {
    const byId = new Map(tabs.map((tab) => [tab.element.attributes.id, tab]));
    const targetOf = ({ element: { attributes } }: Tab) =>
      attributes["aria-controls"] ?? attributes.href?.split("#")[1];
    const byTarget = new Map(tabs.map((tab) => [targetOf(tab), tab]));
    const named = panels.map(
      ({ attributes: { id, "aria-labelledby": tabId } }) =>
        (tabId && byId.get(tabId)) || (id && byTarget.get(id)),
    );
    const paired = !named.some(Boolean) && tabs.length === panels.length ? tabs : named;
    for (const [index, tab] of paired.entries()) {
      if (!tab || tab.hasHeading || tab.label.trim() === "") continue;
      tab.isMoved = true;
      labels.set(panels[index]!, tab.label);
    }
  }
  return labels;
}

/** Moves each tab's label to its panel, as a bold paragraph. A tab with no panel stays where it is. */
export function withLabelsAtPanels(events: readonly PageEvent[]): PageEvent[] {
  const { sets, places } = findTabs(events);
  const labels = pairTabs(sets);
  const emptied = new Set<TabSet | undefined>(
    [...sets].filter(({ tabs, hasOtherContent }) => !hasOtherContent && tabs.every(({ isMoved }) => isMoved)),
  );
  const paragraph = addedElement("p", BLOCK);
  return events.flatMap((event, index) => {
    const { list, tab } = places[index]!;
    if (tab?.isMoved || emptied.has(list)) return [];
    if (event.type !== "open" || !labels.has(event.element)) return event;
    const label: PageEvent[] = [
      { type: "open", element: paragraph, formats: [] },
      { type: "text", text: labels.get(event.element)!, formats: [{ ...BOLD }], keepsSpaces: false },
      { type: "close", element: paragraph },
    ];
    // Nothing can stand between the items of a list, or the cells of a row.
    return event.element.name === "li" || event.element.traits & CELL ? [event, ...label] : [...label, event];
  });
}
