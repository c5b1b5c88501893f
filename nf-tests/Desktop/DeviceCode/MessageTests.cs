using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using nanoDisplays.Widgets;

namespace nanoDisplays.Tests;

/// <summary>The firmware's debug output garbles an exception's message of more than 127 bytes.</summary>
public class MessageTests
{
    private const int Limit = 127;

    public static TheoryData<string> Panels => Rig.Names(name => Rig.Find(name).Wiring == Cli.Preview.Wiring.I2c && !name.Contains("bridge"));

    [Fact]
    public void EveryMessageFitsWithTheLongestValues()
    {
        (string Text, int Bytes)[] messages = [.. new Lengths(Repository.Libraries.SelectMany(library => library.Sources).Distinct().Select(File.ReadAllText)).OfMessages()];
        Assert.InRange(messages.Length, 60, 1000);
        Assert.Equal("", string.Join('\n', messages.Where(message => message.Bytes > Limit)));
    }

    [Fact]
    public void TheCheckFollowsArgumentsAndChoices() => Assert.Equal(2 + 5 + 11 + 3, Assert.Single(new Lengths(["""
        class A
        {
            void Use() { Fail("a", 0); Fail("three", 1); }
            void Fail(string name, int n) => throw new System.Exception("°" + name + n + Unit(n));
            string Unit(int n) => n switch { 0 => "m", _ => n > 9 ? "kHz" : "Hz" };
        }
        """]).OfMessages()).Bytes);

    [Theory]
    [MemberData(nameof(Panels))]
    public void ASilentDisplaysMessageIsWhole(string panel) => Assert.All(new[] { BusStatus.NotAcknowledged, BusStatus.PartialTransfer, BusStatus.Timeout, BusStatus.UnknownError }, status =>
    {
        var rig = new Rig(panel, initialize: false);
        rig.Bus.Observer = (_, _, _, _, _) => rig.Bus.InjectFault(0, status);
        string message = Assert.Throws<DisplayException>(rig.Display.Initialize).Message;
        Assert.Matches(@"^No display at 0x.*: [a-z ]+\. Check power.*\. ?$", message);
        Assert.Equal(status == BusStatus.UnknownError, message.Contains("it did not answer"));
    });

    [Fact]
    public void TheProgramsOwnWordsAreCutToFit()
    {
        string message = Assert.Throws<ArgumentException>(() => Setting.Number(new string('€', 99), 0, 1, 0)).Message;
        Assert.StartsWith("Give a min", message);
        Assert.InRange(Encoding.UTF8.GetByteCount(message), Limit - 2, Limit);
    }

    /// <summary>Works out from the source how long a text can get, with every number at its longest.</summary>
    private sealed class Lengths(IEnumerable<string> sources)
    {
        private readonly CSharpCompilation _all = CSharpCompilation.Create(
            "All",
            sources.Select(source => DeviceBuild.Parse(source)),
            Compiled.Files.Where(file => file.Key == "mscorlib" || file.Key.StartsWith(DeviceBuild.StandInPrefix, StringComparison.Ordinal)).Select(file => MetadataReference.CreateFromFile(file.Value)));

        private IEnumerable<SyntaxNode> Nodes => _all.SyntaxTrees.SelectMany(tree => tree.GetRoot().DescendantNodes());

        internal IEnumerable<(string Text, int Bytes)> OfMessages() => Nodes.OfType<ArgumentSyntax>()
            .Where(argument => ParameterOf(argument) is { Name: "message" } parameter && parameter.ContainingType.Name.EndsWith("Exception", StringComparison.Ordinal))
            .Select(argument => (argument.ToString(), Of(argument.Expression)));

        private SemanticModel Model(SyntaxNode node) => _all.GetSemanticModel(node.SyntaxTree);

        private IParameterSymbol ParameterOf(ArgumentSyntax argument) => (Model(argument).GetOperation(argument) as Microsoft.CodeAnalysis.Operations.IArgumentOperation)?.Parameter;

        private int Of(ExpressionSyntax text) => text switch
        {
            _ when Model(text).GetConstantValue(text) is { HasValue: true } constant => Encoding.UTF8.GetByteCount($"{constant.Value}"),
            _ when Model(text).GetTypeInfo(text).Type?.SpecialType == SpecialType.System_Int32 => $"{int.MinValue}".Length,
            ParenthesizedExpressionSyntax inner => Of(inner.Expression),
            BinaryExpressionSyntax sum => Of(sum.Left) + Of(sum.Right),
            ConditionalExpressionSyntax choice => Math.Max(Of(choice.WhenTrue), Of(choice.WhenFalse)),
            SwitchExpressionSyntax choice => choice.Arms.Max(arm => Of(arm.Expression)),
            ThrowExpressionSyntax => 0,
            _ => Of(Model(text).GetSymbolInfo(text).Symbol),
        };

        private int Of(ISymbol symbol) => symbol switch
        {
            { Name: "Empty" } => 0,
            { Name: "Fit" } => Limit,
            { Name: "ToString", ContainingType.SpecialType: SpecialType.System_Int32 } => $"{int.MinValue}".Length,
            IParameterSymbol => Nodes.OfType<ArgumentSyntax>()
                .Where(argument => argument.Parent.Parent.ToString().Contains(symbol.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor } ? "" : symbol.ContainingSymbol.Name))
                .Where(argument => SymbolEqualityComparer.Default.Equals(ParameterOf(argument), symbol)).Max(argument => Of(argument.Expression)),
            _ => symbol.DeclaringSyntaxReferences.Single().GetSyntax() switch
            {
                VariableDeclaratorSyntax local => Of(local.Initializer.Value),
                MethodDeclarationSyntax { ExpressionBody: not null } method => Of(method.ExpressionBody.Expression),
                var method => method.DescendantNodes().OfType<ReturnStatementSyntax>().Max(result => Of(result.Expression)),
            },
        };
    }
}
