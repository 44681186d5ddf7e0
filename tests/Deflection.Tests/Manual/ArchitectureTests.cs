using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Deflection.Tests;

public class ArchitectureTests
{
    public static TheoryData<string, string> Projects
    {
        get
        {
            var projects = new TheoryData<string, string>();
            Regex.Matches(Repository.Read("docs/architecture.md"), @"^\| `(Deflection\.\w+)` \| (.*) \|$", RegexOptions.Multiline).ToList()
                .ForEach(row => projects.Add(row.Groups[1].Value, row.Groups[2].Value.Replace("`", "", StringComparison.Ordinal)));
            return projects;
        }
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_folder_uses_only_the_folders_before_it(string project, string order)
    {
        var (root, folders) = (Repository.PathOf($"src/{project}"), order.Split(' '));
        Directory.GetDirectories(root).Select(Path.GetFileName).Except(["bin", "obj"]).Should().BeEquivalentTo(folders);
        var levels = folders.Append("")
            .SelectMany((folder, level) => Directory.GetFiles(Path.Combine(root, folder), "*.cs")
                .Select(file => (Tree: CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: file), level)))
            .ToDictionary(file => file.Tree, file => file.level);
        var usings = CSharpSyntaxTree.ParseText(
            "global using System; global using System.Linq; global using System.Collections.Generic; global using Deflection.Symbolic; "
            + "global using Deflection.Core;");
        var compilation = CSharpCompilation.Create(
            project,
            [.. levels.Keys, usings],
            ManualTests.References.Where(reference => Path.GetFileName(reference.Display) != project + ".dll"));

        // Binding is slow, and only a name that a later folder declares can lead there.
        var declaredIn = levels.SelectMany(file => file.Key.GetRoot().DescendantTokens()
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken) && token.Parent is not SimpleNameSyntax)
            .Where(token => !token.Parent.Ancestors().Any(node => node is BlockSyntax or ArrowExpressionClauseSyntax or MethodDeclarationSyntax))
            .Select(token => (token.ValueText, Level: file.Value))).ToLookup(name => name.ValueText, name => name.Level);
        var upward =
            from file in levels
            let model = compilation.GetSemanticModel(file.Key)
            from name in file.Key.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            where name.IsVar || declaredIn[name.Identifier.ValueText].Any(level => level > file.Value)
            where model.GetSymbolInfo(name).Symbol is { Kind: not SymbolKind.Namespace, Locations: [{ SourceTree: { } declared }, ..] }
                && levels[declared] > file.Value
            select $"{Path.GetFileName(file.Key.FilePath)} uses {name}";
        upward.Distinct().Should().BeEmpty();
    }
}
