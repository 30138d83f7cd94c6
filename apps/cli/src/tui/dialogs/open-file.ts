import { existsSync, statSync } from "node:fs";
import type { Canvas } from "../draw/canvas.ts";
import { drawPopup, popupWidth } from "../draw/panel.ts";
import { STYLE } from "../draw/styles.ts";
import { fileSource } from "../state/source.ts";
import { type Binding, bind } from "../widgets/binding.ts";
import { Cursor } from "../widgets/cursor.ts";
import { markRow } from "../widgets/table.ts";
import { TextField } from "../widgets/text-field.ts";
import { Dialog } from "./dialog.ts";
import { openSource } from "./open-source.ts";
import { listFolder, typedPath } from "./paths.ts";

/** A path to type, over the names in its folder that fit what has been typed. */
export class OpenFile extends Dialog {
  private readonly path = new TextField();
  private readonly cursor = new Cursor(() => this.matches.length);
  private listing = { folder: "", names: [] as string[] };

  override open(): void {
    super.open();
    this.list();
  }

  /** The typed text up to its last slash. */
  private get folder(): string {
    return this.path.text.slice(0, this.path.text.lastIndexOf("/") + 1);
  }

  private get matches(): string[] {
    if (this.listing.folder !== this.folder) return [];
    const typed = this.path.text.slice(this.folder.length);
    const fits = (name: string) => name.toLowerCase().startsWith(typed.toLowerCase());
    const names = this.listing.names.filter((name) => fits(name) && (typed !== "" || !name.startsWith(".")));
    const exact = names.filter((name) => name === typed);
    return [...exact, ...names.filter((name) => name !== typed), ...(typed === "" ? ["../"] : [])];
  }

  bindings(): Binding[] {
    return [
      ...this.cursor.down("choose", false),
      bind("tab", "complete", () => this.complete()),
      bind("enter", "open", () => this.choose()),
      this.escape(),
    ];
  }

  type(key: string): void {
    const { folder } = this;
    this.path.type(key);
    this.cursor.index = 0;
    if (this.folder !== folder) this.list();
  }

  draw(screen: Canvas): void {
    const title = "Open traffic or a saved plan";
    const inside = drawPopup(screen, popupWidth(screen, 68), 14, { title, foot: this.cursor.position });
    this.path.draw(inside.part(inside.text(0, 0, "File  ", STYLE.key), 0), "type a path, or choose below");
    inside.text(0, 1, "─".repeat(inside.width), STYLE.muted);
    const [list, names] = [inside.part(0, 2), this.matches];
    if (names.length === 0) list.text(2, 0, "No name here starts like that.", STYLE.muted);
    this.cursor.window(list.height).forEach((index, y) => {
      list.line(2, y, [[names[index], names[index].endsWith("/") ? STYLE.accent : STYLE.plain]]);
      if (index === this.cursor.index) markRow(list, y);
    });
  }

  private list(): void {
    const { folder } = this;
    void listFolder(typedPath(folder) || ".").then((names) => {
      if (folder === this.folder) this.listing = { folder, names };
      this.session.redraw();
    });
  }

  private complete(): void {
    const name = this.matches[this.cursor.index];
    if (name !== undefined) this.goTo(this.folder + name);
  }

  private goTo(path: string): void {
    this.path.text = path.replace(/(^|\/)(?!\.\.?\/|~\/)[^/]+\/\.\.\/$/, "$1");
    this.cursor.index = 0;
    this.list();
  }

  private choose(): void {
    const name = this.matches[this.cursor.index];
    const text = name === undefined ? this.path.text : this.folder + name;
    const path = typedPath(text);
    if (existsSync(path) && statSync(path).isDirectory()) this.goTo(text.replace(/\/?$/, "/"));
    else if (path !== "") openSource(this.session, fileSource(path));
  }
}
