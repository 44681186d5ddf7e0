// Runs the libraries off the page's thread.
import { dotnet } from './_framework/dotnet.js';

const runtime = dotnet.create();
const exported = runtime.then(started => started.getAssemblyExports(started.getConfig().mainAssemblyName));

/** Loads the assemblies that the project file marks as lazy. One that is loaded already is passed over. */
async function loadTheRest() {
  const started = await runtime;
  const lazy = started.getConfig().resources.lazyAssembly ?? [];
  await Promise.all(lazy.map(({ virtualPath }) => started.INTERNAL.loadLazyAssembly(virtualPath)));
}

exported.then(
  () => postMessage({ hasStarted: true }),
  () => {
    /* The first request reports the failure. */
  },
);

// Not onmessage: the runtime takes a worker that has one for a thread of its own.
addEventListener('message', async ({ data }) => {
  try {
    if (data[0] === 'download') {
      await loadTheRest();
    }

    postMessage(JSON.parse((await exported).Deflection.Web.Page.Answer(...data)));
  } catch (failure) {
    postMessage({ isBroken: true, error: { message: `The solver failed: ${failure}`, place: '' } });
  }
});
