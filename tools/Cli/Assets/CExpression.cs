using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace nanoDisplays.Cli.Assets;

/// <summary>Works out a size such as (WIDTH + 7) / 8. Such arithmetic is written alike in C and C#, so the C# parser reads it.</summary>
internal static class CExpression
{
    private const int Longest = 200;

    /// <summary>Null for anything but whole numbers, known names, and the operators of a size.</summary>
    internal static int? Evaluate(string text, IReadOnlyDictionary<string, int> names) =>
        text.Length <= Longest && SyntaxFactory.ParseExpression(text) is { ContainsDiagnostics: false } expression && Fold(expression, names) is long value && value == (int)value ? (int)value : null;

    private static long? Fold(ExpressionSyntax expression, IReadOnlyDictionary<string, int> names) => expression switch
    {
        ParenthesizedExpressionSyntax inner => Fold(inner.Expression, names),
        CastExpressionSyntax cast => Fold(cast.Expression, names),
        BinaryExpressionSyntax binary => (Fold(binary.Left, names), binary.OperatorToken.Text, Fold(binary.Right, names)) switch
        {
            (long left, "+", long right) => left + right,
            (long left, "-", long right) => left - right,
            (long left, "*", long right) => left * right,
            (long left, "/", long right and > 0) => left / right,
            (long left, ">>", long right) => left >> (int)right,
            (long left, "<<", long right) => left << (int)right,
            _ => null,
        },
        _ => names.TryGetValue($"{expression}", out int named) ? named : CTokenizer.TryNumber($"{expression}"),
    };
}
