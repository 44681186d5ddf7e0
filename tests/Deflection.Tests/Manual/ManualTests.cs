using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Deflection.Tests;

/// <summary>Runs every example in the README and docs/, and compares the output that is shown.</summary>
public class ManualTests
{
    internal static readonly MetadataReference[] References =
        [
            .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
                .Select(path => MetadataReference.CreateFromFile(path))
        ];

    public static TheoryData<string> Pages => ["README.md", "CHANGELOG.md", .. Repository.Files("docs", "*.md")];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Examples_print_what_is_shown(string page)
    {
        var text = Regex.Replace(
            Repository.Read(page),
            "```csharp\n(?<code>.*?)```\n(```text\n.*?```\n)?",
            example => Run(example.Groups["code"].Value),
            RegexOptions.Singleline);
        text = Regex.Replace(
            text, @"```console\n\$ deflection (.*?)\n.*?```", example => Run(example.Groups[1].Value.Split(' ')), RegexOptions.Singleline);
        Repository.KeepCurrent(page, text);
        Regex.Matches(text, "```json\n(.*?)```", RegexOptions.Singleline).ToList()
            .ForEach(problem => ToolRun.Of("check", problem.Groups[1].Value).Succeeded());
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_somewhere(string page) => Regex.Matches(Repository.Read(page), @"(?:\]\(|src="")([\w./-]+\.\w+)")
        .Select(link => link.Groups[1].Value)
        .Where(target => !File.Exists(Path.Combine(Path.GetDirectoryName(Repository.PathOf(page)), target))).Should().BeEmpty();

    private static string InRepository(string argument) =>
        File.Exists(Repository.PathOf(argument)) ? Repository.PathOf(argument) : argument;

    private static string Run(string[] arguments) =>
        $"```console\n$ deflection "
        + $"{string.Join(' ', arguments)}\n"
        + $"{ToolRun.WithArguments([.. arguments.Select(InRepository)]).Succeeded().Output}```";

    private static string Run(string code)
    {
        // The example's Console is a writer of its own, since tests run side by side.
        const string Prelude = "global using System; global using System.Linq; "
            + "public static class Console { public static System.IO.TextWriter Out; "
            + "public static void WriteLine(object line) => Out.WriteLine(line); }";
        var isTest = code.Contains("[Fact]", StringComparison.Ordinal);
        var compilation = CSharpCompilation.Create(
            "Example",
            [CSharpSyntaxTree.ParseText(Regex.Replace(code, "^#:", "//")), CSharpSyntaxTree.ParseText(Prelude)],
            References,
            new(isTest ? OutputKind.DynamicallyLinkedLibrary : OutputKind.ConsoleApplication));
        using var image = new MemoryStream();
        compilation.Emit(image).Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Should().BeEmpty(code);

        var (assembly, output, culture) = (
            Assembly.Load(image.ToArray()), new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" }, CultureInfo.CurrentCulture);
        assembly.GetType("Console").GetField("Out").SetValue(null, output);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        assembly.EntryPoint?.Invoke(null, [Array.Empty<string>()]);
        CultureInfo.CurrentCulture = culture;
        foreach (var fact in assembly.GetTypes().SelectMany(type => type.GetMethods())
            .Where(method => method.IsDefined(typeof(FactAttribute))))
        {
            fact.Invoke(Activator.CreateInstance(fact.DeclaringType), null);
        }

        return $"```csharp\n{code}```\n" + (isTest ? "" : $"```text\n{output}```\n");
    }
}
