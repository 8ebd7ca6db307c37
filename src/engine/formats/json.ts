import { printParseErrorCode, visit } from "jsonc-parser";
import { Doc, type DocValue } from "./doc.ts";
import { FileError } from "./file-error.ts";
import { LIMITS } from "./limits.ts";

interface Open {
  readonly value: Doc | DocValue[];
  readonly label: string;
  key: string;
  keyLine: number;
}

/** "CommaExpected" as "comma expected". */
function inWords(code: string): string {
  return code.replace(/(?<=[a-z])[A-Z]/g, " $&").toLowerCase();
}

/**
 * Reads a JSON object. Unlike `JSON.parse`, it knows every field's line and keeps keys such as "10"
 * and "2" in the file's order, which is the order of a sheet's frames.
 */
export function parseJson(file: string, text: string): Doc {
  if (text.trim() === "") throw new FileError(file, undefined, "the file is empty");
  const roots: DocValue[] = [];
  const stack: Open[] = [{ value: roots, label: "", key: "", keyLine: 1 }];
  let top = stack[0];
  const add = (value: DocValue): void => {
    if (top.value instanceof Doc) top.value.put(top.key, value, top.keyLine);
    else top.value.push(value);
  };
  const open = (line: number, make: (label: string) => Doc | DocValue[]): void => {
    if (stack.length > LIMITS.nesting)
      throw new FileError(file, line + 1, `the JSON nests more than ${LIMITS.nesting} deep`);
    const inList =
      top.value instanceof Doc || top.value === roots ? "" : `${top.label}[${top.value.length}]`;
    const label = inList || [top.label, top.key.slice(0, 60)].filter(Boolean).join(".");
    const value = make(label);
    add(value);
    top = { value, label, key: "", keyLine: line + 1 };
    stack.push(top);
  };
  const close = (): void => {
    stack.pop();
    top = stack[stack.length - 1];
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) =>
        open(line, (label) => new Doc(file, line + 1, label)),
      onArrayBegin: (_offset, _length, line) => open(line, () => []),
      onObjectEnd: close,
      onArrayEnd: close,
      onObjectProperty: (key, _offset, _length, line) => {
        top.key = key;
        top.keyLine = line + 1;
      },
      onLiteralValue: add,
      onError: (code, offset, length, line, column) => {
        const cut = offset + length >= text.trimEnd().length && stack.length > 1;
        const problem = cut
          ? "it ends too early, as if the file were cut"
          : `${inWords(printParseErrorCode(code))} at column ${column + 1}`;
        throw new FileError(file, line + 1, `this is not valid JSON: ${problem}`);
      },
    },
    { allowTrailingComma: true },
  );
  if (roots[0] instanceof Doc) return roots[0];
  throw new FileError(file, 1, "the JSON must be an object");
}
