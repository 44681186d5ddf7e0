using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Deflection.Tests;

public class ArchitectureTests
{
    // The table of docs/architecture.md: each project, and each room of Core, with its folders from the lowest up.
    private static readonly Dictionary<string, string[]> Folders = Regex
        .Matches(Repository.Read("docs/architecture.md"), @"^\| `(Deflection\.[\w/]+)` \| (.*) \|$", RegexOptions.Multiline)
        .ToDictionary(row => row.Groups[1].Value, row => row.Groups[2].Value.Replace("`", "", StringComparison.Ordinal).Split(' '));

    private static readonly string[] Rooms = Folders["Deflection.Core"];

    public static TheoryData<string> Projects => [.. Folders.Keys.Where(path => !path.Contains('/', StringComparison.Ordinal))];

    [Fact]
    public void Internal_types_of_Core_are_in_the_namespace_of_their_room_and_public_ones_in_Deflection()
    {
        var types =
            from room in Rooms
            from file in Directory.GetFiles(Repository.PathOf($"src/Deflection.Core/{room}"), "*.cs", SearchOption.AllDirectories)
            from space in CSharpSyntaxTree.ParseText(File.ReadAllText(file)).GetRoot().ChildNodes().OfType<BaseNamespaceDeclarationSyntax>()
            from type in space.Members
            let wanted = type.Modifiers.Any(SyntaxKind.PublicKeyword) ? "Deflection" : $"Deflection.Core.{room}"
            select (File: file, IsInPlace: space.Name.ToString() == wanted);
        types.Should().NotBeEmpty().And.OnlyContain(type => type.IsInPlace);
    }

    [Fact]
    public void Every_name_in_the_guide_stands_in_the_code()
    {
        string[] folders = ["src", "tests/Deflection.Tests"];
        var words = folders.SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories))
            .SelectMany(file => Regex.Matches(file + File.ReadAllText(file), @"\w+").Select(word => word.Value)).ToHashSet();
        Regex.Matches(Repository.Read("docs/architecture.md"), @"`((?:[A-Z][a-z]\w+\.?)+)`")
            .SelectMany(name => name.Groups[1].Value.Split('.')).Should().NotBeEmpty().And.BeSubsetOf(words);
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_folder_uses_only_the_folders_before_it(string project)
    {
        var levels = LowestFirst(project)
            .SelectMany((folder, level) => Directory.GetFiles(folder, "*.cs")
                .Select(file => (Tree: CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file), level)))
            .ToDictionary(file => file.Tree, file => file.level);
        var usings = CSharpSyntaxTree.ParseText(
            "global using System; global using System.Linq; global using System.Collections.Generic; global using Deflection.Symbolic; "
            + string.Concat(Rooms.Select(room => $"global using Deflection.Core.{room};")));
        var compilation = CSharpCompilation.Create(
            project,
            [.. levels.Keys, usings],
            ManualTests.References.Where(reference => Path.GetFileName(reference.Display) != project + ".dll"));

        // Binding is slow, and only a name that a later folder declares can lead there.
        var declaredIn = levels.SelectMany(file => file.Key.GetRoot().DescendantTokens()
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken) && token.Parent is not SimpleNameSyntax)
            .Where(token =>
                !token.Parent.Ancestors().Any(node => node is BlockSyntax or ArrowExpressionClauseSyntax or MethodDeclarationSyntax))
            .Select(token => (token.ValueText, Level: file.Value))).ToLookup(name => name.ValueText, name => name.Level);
        var upward =
            from file in levels
            let model = compilation.GetSemanticModel(file.Key)
            from name in file.Key.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            where name.IsVar || declaredIn[name.Identifier.ValueText].Any(level => level > file.Value)
            where model.GetSymbolInfo(name).Symbol is { Kind: not SymbolKind.Namespace, Locations: [{ IsInSource: true }, ..] } symbol
                && symbol.Locations.Min(declared => levels[declared.SourceTree]) > file.Value
            select $"{Path.GetFileName(file.Key.FilePath)} uses {name}";
        upward.Distinct().Should().BeEmpty();
    }

    private static IEnumerable<string> LowestFirst(string path)
    {
        var folder = Repository.PathOf($"src/{path}");
        var listed = Folders.GetValueOrDefault(path, []);
        Directory.GetDirectories(folder).Select(Path.GetFileName).Except(["bin", "obj"]).Should().BeEquivalentTo(listed, path);
        return listed.SelectMany(inner => LowestFirst($"{path}/{inner}")).Append(folder);
    }
}
