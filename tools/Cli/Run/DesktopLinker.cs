using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;
using nanoDisplays.Cli.Run.Hosting;

namespace nanoDisplays.Cli.Run;

/// <summary>An assembly ready to load, with its portable PDB or no bytes.</summary>
internal sealed record Linked(byte[] Image, byte[] Symbols);

/// <summary>Makes device code run on desktop .NET in simulated time: its threads, locks and clock become the scheduler's, and its loops take time.</summary>
internal static class DesktopLinker
{
    private static readonly Dictionary<string, Type> s_replaced = new Type[]
    {
        typeof(Hosting.Thread), typeof(Hosting.Timer), typeof(Hosting.Monitor), typeof(Hosting.WaitHandle), typeof(Hosting.AutoResetEvent), typeof(Hosting.ManualResetEvent),
    }.Select(type => ($"System.Threading.{type.Name}", type))
        .Concat([("System.Console", typeof(Output)), ("System.Diagnostics.Debug", typeof(Output)), ("System.SpanByte", typeof(SpanByte))]).ToDictionary();

    private static readonly Lazy<Linked[]> s_libraries = new(() =>
        [.. Libraries.Files.Where(file => Path.GetFileNameWithoutExtension(file) != Libraries.StandIns).Select(file => Link(File.ReadAllBytes(file), null))]);

    /// <summary>The program's assemblies and then the libraries', ready to load.</summary>
    internal static Linked[] Link(List<byte[]> program) => [.. program.Select(image => Link(image, program)), .. s_libraries.Value];

    internal static ModuleDefinition Read(byte[] image, List<byte[]>? projects = null) =>
        ModuleDefinition.ReadModule(new MemoryStream(image), new ReaderParameters { ReadSymbols = projects is not null, AssemblyResolver = new Resolver { Projects = projects ?? [] } });

    /// <summary>The desktop type that plays a CoreLibrary type's part, or null.</summary>
    internal static Type? Counterpart(string name) => s_replaced.GetValueOrDefault(name)
        ?? Type.GetType(name) ?? Type.GetType($"{name}, netstandard") ?? Type.GetType($"{name}, mscorlib");

    private static Linked Link(byte[] image, List<byte[]>? projects)
    {
        bool isUsers = projects is not null;
        using ModuleDefinition module = Read(image, projects);
        foreach (MethodBody body in module.GetTypes().SelectMany(type => type.Methods).Where(method => isUsers && method.HasBody).Select(method => method.Body))
        {
            Rewrite(module, body);
        }

        foreach (MethodDefinition method in module.GetTypes().SelectMany(type => type.Methods).Where(method => method is { IsSynchronized: true, HasBody: true }))
        {
            LockThroughScheduler(method);
        }

        foreach (TypeReference reference in module.GetTypeReferences().Where(reference => !reference.IsNested))
        {
            bool fromCore = reference.Scope.Name == "mscorlib" || Libraries.IsBuiltIn(reference.Scope.Name);
            if ((fromCore || s_replaced.ContainsKey(reference.FullName)) && Counterpart(reference.FullName) is Type type)
            {
                (reference.Scope, reference.Namespace, reference.Name) = (module.ImportReference(type).Scope, type.Namespace, type.Name);
            }
        }

        using MemoryStream linked = new(), symbols = new();
        module.Write(linked, isUsers ? new WriterParameters { SymbolWriterProvider = new PortablePdbWriterProvider(), SymbolStream = symbols } : new WriterParameters());
        return new Linked(linked.ToArray(), symbols.ToArray());
    }

    private static void Rewrite(ModuleDefinition module, MethodBody body)
    {
        body.SimplifyMacros();
        ILProcessor code = body.GetILProcessor();
        foreach (Instruction instruction in body.Instructions.ToList())
        {
            if (instruction.Operand is Instruction target && target.Offset <= instruction.Offset)
            {
                // The jump moves down by one, so that jumps to it pass the call too.
                code.InsertAfter(instruction, Instruction.Create(instruction.OpCode, target));
                (instruction.OpCode, instruction.Operand) = (OpCodes.Call, module.ImportReference(typeof(Differences).GetMethod(nameof(Differences.Loop))));
            }
            else if (instruction.OpCode.FlowControl == FlowControl.Call && instruction.Operand is MethodReference called && Differences.Find(called) is { } replacement
                && (called.Name != ".ctor" || instruction.OpCode == OpCodes.Newobj))
            {
                (instruction.OpCode, instruction.Operand) = (OpCodes.Call, module.ImportReference(replacement));
            }
        }
    }

    // The desktop's own lock would stop the scheduler while its holder sleeps.
    private static void LockThroughScheduler(MethodDefinition method)
    {
        MethodBody body = method.Body;
        body.SimplifyMacros();
        ILProcessor code = body.GetILProcessor();
        Instruction Gate() => method.IsStatic ? code.Create(OpCodes.Ldstr, method.DeclaringType.FullName) : code.Create(OpCodes.Ldarg_0);
        Instruction Call(string name) => code.Create(OpCodes.Call, method.Module.ImportReference(typeof(Hosting.Monitor).GetMethod(name, [typeof(object)])));
        var result = new VariableDefinition(method.ReturnType.MetadataType == MetadataType.Void ? method.Module.TypeSystem.Int32 : method.ReturnType);
        bool returns = result.VariableType == method.ReturnType;
        (Instruction first, Instruction release, Instruction end) = (body.Instructions[0], Gate(), returns ? code.Create(OpCodes.Ldloc, result) : code.Create(OpCodes.Nop));
        body.Variables.Add(result);
        foreach (Instruction exit in body.Instructions.Where(instruction => instruction.OpCode == OpCodes.Ret).ToList())
        {
            (exit.OpCode, exit.Operand) = returns ? (OpCodes.Stloc, result) : (OpCodes.Nop, null);
            code.InsertAfter(exit, code.Create(OpCodes.Leave, end));
        }

        body.ExceptionHandlers.Where(handler => handler.HandlerEnd is null).ToList().ForEach(handler => handler.HandlerEnd = release);
        Array.ForEach([Gate(), Call(nameof(Hosting.Monitor.Enter))], instruction => code.InsertBefore(first, instruction));
        Array.ForEach([release, Call(nameof(Hosting.Monitor.Exit)), code.Create(OpCodes.Endfinally), end, code.Create(OpCodes.Ret)], code.Append);
        body.ExceptionHandlers.Add(new ExceptionHandler(ExceptionHandlerType.Finally) { TryStart = first, TryEnd = release, HandlerStart = release, HandlerEnd = end });
        method.IsSynchronized = false;
    }

    // Writing a constant or an attribute looks up its enum.
    private sealed class Resolver : DefaultAssemblyResolver
    {
        internal Resolver()
        {
            AddSearchDirectory(AppContext.BaseDirectory);
        }

        internal List<byte[]> Projects { get; init; } = [];

        public override AssemblyDefinition Resolve(AssemblyNameReference name) =>
            Projects.Append(Libraries.CoreLibrary).Select(image => AssemblyDefinition.ReadAssembly(new MemoryStream(image))).FirstOrDefault(assembly => assembly.Name.Name == name.Name)
            ?? base.Resolve(name);
    }
}
