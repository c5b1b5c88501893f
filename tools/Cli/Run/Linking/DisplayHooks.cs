using Mono.Cecil;
using Mono.Cecil.Cil;
using nanoDisplays.Cli.Run.Hosting;

namespace nanoDisplays.Cli.Run.Linking;

/// <summary>Has the libraries tell <see cref="DisplayWatch"/> what the program does with its displays, which on a board they need not.</summary>
internal static class DisplayHooks
{
    private static readonly string[] s_drawing = ["Draw", "Fill", "Write"];

    internal static void Add(ModuleDefinition library)
    {
        foreach (MethodDefinition method in library.Types.SelectMany(type => type.Methods).Where(method => method is { IsStatic: false, HasBody: true }))
        {
            if (HookOf(method) is string name)
            {
                Instruction first = method.Body.Instructions[0];
                ILProcessor code = method.Body.GetILProcessor();
                code.InsertBefore(first, Instruction.Create(OpCodes.Ldarg_0));
                code.InsertBefore(first, Instruction.Create(OpCodes.Call, library.ImportReference(typeof(DisplayWatch).GetMethod(name))));
            }
        }
    }

    private static string? HookOf(MethodDefinition method) => (method.DeclaringType.Name, method.Name) switch
    {
        (nameof(Display), nameof(Display.Initialize) or nameof(Display.TryInitialize) or nameof(Display.Resume)) => nameof(DisplayWatch.Start),
        (nameof(Display), nameof(Display.Flush)) => nameof(DisplayWatch.Flush),
        (nameof(Canvas) or nameof(TextSurface), string name) when method.IsPublic && s_drawing.Any(verb => name.StartsWith(verb, StringComparison.Ordinal)) => nameof(DisplayWatch.Draw),
        (nameof(Widgets.Widget), "Paint") => nameof(DisplayWatch.Draw),
        _ => null,
    };
}
