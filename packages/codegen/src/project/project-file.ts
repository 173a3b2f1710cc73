export interface ProjectFile {
  /** From the project's folder, with forward slashes. */
  readonly path: string;
  readonly content: string;
}
