#if NET
// A library that was compiled against the .NET Standard build looks for this type here.
[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(System.Runtime.CompilerServices.IsExternalInit))]
#endif
