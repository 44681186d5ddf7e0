// Runs the libraries off the page's thread.
import { dotnet } from './_framework/dotnet.js';

const started = dotnet.create().then(runtime => runtime.getAssemblyExports(runtime.getConfig().mainAssemblyName));

// Not onmessage: the runtime takes a worker that has one for a thread of its own.
addEventListener('message', async ({ data }) => {
  try {
    postMessage(JSON.parse((await started).Deflection.Web.Page.Answer(...data)));
  } catch (failure) {
    postMessage({ isBroken: true, error: { message: `The solver failed: ${failure.message}`, place: '' } });
  }
});
