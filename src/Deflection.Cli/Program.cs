using System.Text;
using Deflection.Cli;

using var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false));
using var errors = new StreamWriter(Console.OpenStandardError(), new UTF8Encoding(false));
return Tool.Run(args, Console.OpenStandardInput, output, errors);
