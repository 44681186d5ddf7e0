using System.Text;
using System.Text.Json.Nodes;
using Deflection.Cli;

namespace Deflection.Tests;

/// <summary>One run of the tool, in this process, with the problem on standard input.</summary>
internal sealed record ToolRun(int ExitCode, string Output, string Errors)
{
    public JsonNode Json() => JsonNode.Parse(Output);

    public static ToolRun Of(string verb, string problem, params string[] options) => Of(verb, Encoding.UTF8.GetBytes(problem), options);

    public static ToolRun Of(string verb, byte[] problem, params string[] options) => WithArguments([verb, "-", .. options], problem);

    public static ToolRun WithArguments(string[] arguments, byte[] input = null)
    {
        var (output, errors) = (new StringWriter(), new StringWriter());
        var code = Tool.Run(arguments, () => new MemoryStream(input ?? []), output, errors);
        return new(code, output.ToString(), errors.ToString());
    }

    public static Problem Load(string file) => Problem.Load(Repository.PathOf(file));

    public ToolRun Succeeded()
    {
        ExitCode.Should().Be(0, Errors);
        return this;
    }
}
