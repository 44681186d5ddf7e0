// The runtime needs an entry point. The page calls Page.Answer instead.
[assembly: System.Runtime.Versioning.SupportedOSPlatform("browser")]

return 0;
