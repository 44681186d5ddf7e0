// What Page.cs answers.
interface Fault {
  message: string;
  place: string;
  symbols?: string[];
  suggestions?: string[];
}

interface Shown {
  svg: string | null;
  text: string | null;
  html: string | null;
  warnings: string[];
}

interface Reading {
  across: number;
  text: string;
}

interface MarkedLine {
  line: number;
  typed: string;
  reading: string | null;
  outcome: 'correct' | 'close' | 'wrong' | 'unreadable' | 'undecided';
  message: string;
  hints: string[];
  notChecked: string[];
}

interface Answers {
  examples: Record<string, string>;
  decode: { text: string };
  outline: { numbers: number[]; symbols: string[]; units: string; hasEnvelope: boolean };
  solve: object;
  show: Shown;
  readings: { readings: Reading[] };
  mark: { lines: MarkedLine[]; firstSlip: number | null; unanswered: string[]; warnings: string[] };
  variant: { text: string };
  download: { text: string };
  csharp: { text: string };
}
