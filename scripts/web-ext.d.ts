declare module 'web-ext' {
  interface Runner {
    registerCleanup(cleanUp: () => void): void;
    exit(): Promise<void>;
  }
  const webExt: { cmd: { run(options: object, program: { shouldExitProgram: boolean }): Promise<Runner> } };
  export default webExt;
}
