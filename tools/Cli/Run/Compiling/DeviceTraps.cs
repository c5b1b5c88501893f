using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace nanoDisplays.Cli.Run;

/// <summary>Finds what compiles for nanoFramework and then goes wrong on nanoCLR.</summary>
internal static class DeviceTraps
{
    private const int MostArrayBytes = 0xFFFF;

    internal static IEnumerable<string> Find(Compilation compilation)
    {
        SyntaxNode[] nodes = [.. compilation.SyntaxTrees.SelectMany(tree => tree.GetRoot().DescendantNodes())];

        // Around a syntax error, a < b may have been read as anything.
        return compilation.GetParseDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error) ? []
            : nodes.Select(node => (Node: node, Reason: Reason(compilation, node))).Concat(TooMuchData(compilation, nodes))
                .Where(found => found.Reason is not null).Select(found => $"{DeviceCompiler.Where(found.Node.GetLocation())}error: {found.Reason}");
    }

    private static string? Reason(Compilation compilation, SyntaxNode node) => node switch
    {
        TypeParameterListSyntax or GenericNameSyntax => "nanoCLR has no generics, and a generic method returns garbage there. Use arrays, ArrayList or a version for each type.",
        NullableTypeSyntax nullable when compilation.GetSemanticModel(node.SyntaxTree).GetTypeInfo(nullable.ElementType).Type is { IsValueType: true } =>
            "nanoCLR has no generics, so no nullable values. Use a flag or a special value.",
        ArrayRankSpecifierSyntax { Rank: > 1 } or ImplicitArrayCreationExpressionSyntax { Commas.Count: > 0 } =>
            "nanoCLR cannot run an array of more than one dimension. Use an array of arrays, or index one array by row * width + column.",
        _ => null,
    };

    // The compiler stores equal lists of constants once, so each counts once.
    private static IEnumerable<(SyntaxNode Node, string? Reason)> TooMuchData(Compilation compilation, SyntaxNode[] nodes)
    {
        long total = 0;
        foreach (InitializerExpressionSyntax list in nodes.OfType<InitializerExpressionSyntax>().Where(list => list.Expressions.Count > 2).DistinctBy(list => list.Expressions.ToString()))
        {
            total += list.Expressions.Count * compilation.GetSemanticModel(list.SyntaxTree).GetTypeInfo(list.Expressions[0]).ConvertedType?.SpecialType switch
            {
                SpecialType.System_Boolean or SpecialType.System_Byte or SpecialType.System_SByte => 1,
                SpecialType.System_Char or SpecialType.System_Int16 or SpecialType.System_UInt16 => 2,
                SpecialType.System_Int32 or SpecialType.System_UInt32 or SpecialType.System_Single => 4,
                SpecialType.System_Int64 or SpecialType.System_UInt64 or SpecialType.System_Double => 8,
                _ => 0,
            };
            if (total > MostArrayBytes)
            {
                yield return (list, $"this brings the project's array data to {total} bytes, and nanoCLR silently corrupts what is past 64 KB. Move some into another project.");
                yield break;
            }
        }
    }
}
