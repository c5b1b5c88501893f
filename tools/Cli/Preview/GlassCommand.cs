using System.CommandLine;
using nanoDisplays.Simulator;

namespace nanoDisplays.Cli.Preview;

/// <summary>What run, preview and replay share: a panel, and the ways of showing its glass.</summary>
internal abstract class GlassCommand : Command
{
    private readonly Option<string> _panel = new("--panel") { Description = "The module, such as gme12864, amc1602 or sh1106-128x64.", Required = true };
    private readonly Option<string> _png = new("--png") { Description = "Writes a picture of the module.", HelpName = "file" };
    private readonly Option<string> _text = new("--text") { Description = "Writes what a viewer sees, as text.", HelpName = "file" };
    private readonly TextWriter _errors;

    protected GlassCommand(string name, string description, TextWriter errors)
        : base(name, description)
    {
        _errors = errors;
        Add(_panel);
        Add(_png);
        Add(_text);
        SetAction(parsed => Run(parsed, Module.Find(parsed.GetRequiredValue(_panel))));
    }

    protected static string TraceText(string trace) =>
        trace.Length <= InputFile.MostBytes ? trace : throw new UserError($"the trace would be larger than the {InputFile.MostBytes >> 20} MB that replay reads; use fewer frames or seconds");

    protected abstract void Run(ParseResult parsed, Module module);

    protected void Finish(ParseResult parsed, IReadOnlyList<SimulatedDisplay> displays, OutputFiles files, IEnumerable<string>? breaches = null)
    {
        files.Add(parsed.GetValue(_png), () => ModulePicture.ToPng([.. displays.Select(ModulePicture.Of)]));
        files.Add(parsed.GetValue(_text), displays[0].ToString);
        files.Write();
        foreach (string breach in breaches ?? displays.SelectMany(glass => glass.GetBreaches()).Select(breach => $"{breach}"))
        {
            _errors.WriteLine($"warning: {breach}");
        }
    }
}
