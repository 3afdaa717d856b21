// What the window can ask of main, and what main tells the window.
import * as z from 'zod';
import type { Progress } from '../progress';
import { draftSchema, type Draft } from '../project/draft';
import type { Outcome } from './outcome';

const nothing = z.strictObject({});
const path = z.string().min(1);
const purpose = z.enum(['model', 'data', 'preprocess', 'names']);

/** What a file is to the project. */
export type Purpose = z.infer<typeof purpose>;

/** Text in a box that is no part of the draft yet, and what the box is called. */
export const typingSchema = z.array(z.strictObject({ label: z.string(), text: z.string() }));
export type Typing = z.infer<typeof typingSchema>;

export const desktopRequests = {
  /** The window has subscribed to events: main may now send the open project. */
  ready: nothing,
  engine: z.strictObject({ id: z.int(), name: z.string(), payload: z.unknown() }),
  cancel: z.strictObject({ id: z.int(), superseded: z.boolean() }),
  chooseInput: z.strictObject({ purpose, kind: z.enum(['file', 'folder']) }),
  chooseOutput: z.strictObject({
    kind: z.enum(['pmml', 'csv', 'html', 'txt', 'json']),
    suggestedName: z.string().max(200),
    /** One of `listExports`, at which the dialog then opens. */
    earlier: path.optional(),
  }),
  showInFolder: z.strictObject({ path }),
  copyText: z.strictObject({ text: z.string() }),
  listExamples: nothing,
  listRecent: nothing,
  /** Where PMML files were saved, the latest first. */
  listExports: nothing,
  // Main asks about unsaved work, shows its own errors, and answers these three with the event `opened`.
  openProject: nothing,
  openRecent: z.strictObject({ path }),
  openExample: z.strictObject({ id: z.string() }),
  saveProject: z.strictObject({ as: z.boolean() }),
  draftChanged: z.strictObject({ draft: draftSchema }),
  typingChanged: z.strictObject({ typing: typingSchema }),
  /** Answers `finishTyping`, after any `draftChanged` that it caused. Faulty text and a dialog's stay `unapplied`. */
  typingFinished: z.strictObject({ unapplied: z.boolean() }),
  locateFile: z.strictObject({ path, kind: z.enum(['file', 'folder']) }),
  /** Whether a file has the content of the project's file for `purpose` or, with none given, of any that is lost. */
  recogniseFile: z.strictObject({ path, purpose: purpose.optional() }),
};

export interface Move {
  from: string;
  to: string;
}

/** A dialog that the analyst dismissed gives null. */
export interface DesktopResults {
  ready: undefined;
  engine: Outcome<unknown>;
  cancel: undefined;
  chooseInput: string | null;
  chooseOutput: string | null;
  showInFolder: undefined;
  copyText: undefined;
  listExamples: Example[];
  listRecent: RecentProject[];
  listExports: string[];
  openProject: undefined;
  openRecent: undefined;
  openExample: undefined;
  saveProject: undefined;
  draftChanged: undefined;
  typingChanged: undefined;
  typingFinished: undefined;
  /** The file that was found, and any other lost one that lay beside it. */
  locateFile: Move[];
  /** Null for another file. `moves` are as those of `locateFile`. */
  recogniseFile: { purpose: Purpose; moves: Move[] } | null;
}

export interface DesktopEvents {
  progress: { id: number; progress: Progress };
  /** Replace the draft and forget its history. `typing` was cut short by the end of the page or the app. */
  opened: { draft: Draft; recovered: boolean; typing: Typing };
  document: DocumentState;
  /** Files dropped on the window or given at launch. `zone` is the nearest `data-drop` attribute. */
  files: { paths: string[]; zone?: string };
  command: Command;
  /** The project is about to be left, so text that is still being typed must be committed. */
  finishTyping: undefined;
}

export type Command =
  | 'undo'
  | 'redo'
  | 'chooseModel'
  | 'chooseData'
  | 'saveProject'
  | 'saveProjectAs'
  | 'savePmml'
  | 'reloadFiles'
  | 'find'
  | 'nextStep'
  | 'previousStep'
  | `step${1 | 2 | 3 | 4 | 5}`;

export interface Example {
  id: string;
  title: string;
  description: string;
}

export interface RecentProject {
  path: string;
  name: string;
}

/** A file of the open project that is not as it was when the project was saved. */
export interface FileNotice {
  path: string;
  state: 'missing' | 'changed';
}

export interface DocumentState {
  name: string;
  /** Absent until the project is first saved. */
  path?: string;
  dirty: boolean;
  notices: FileNotice[];
}

export type DesktopRequestName = keyof typeof desktopRequests;
export type DesktopPayload<N extends DesktopRequestName> = z.output<(typeof desktopRequests)[N]>;
