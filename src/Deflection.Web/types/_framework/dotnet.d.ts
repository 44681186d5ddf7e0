// The part of the .NET runtime's loader that the worker uses. The build writes the module itself.
interface Runtime {
  INTERNAL: { loadLazyAssembly(name: string): Promise<boolean> };
  getConfig(): { mainAssemblyName: string; resources: { lazyAssembly?: { virtualPath: string }[] } };
  getAssemblyExports(assembly: string): Promise<{ Deflection: { Web: { Page: { Answer(...request: string[]): string } } } }>;
}

export const dotnet: { create(): Promise<Runtime> };
