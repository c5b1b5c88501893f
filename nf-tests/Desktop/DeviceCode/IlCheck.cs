using Mono.Cecil;
using Mono.Cecil.Cil;

namespace nanoDisplays.Tests;

/// <summary>Finds in device assemblies what allocates on nanoCLR, and what it gets silently wrong.</summary>
internal sealed class IlCheck : IDisposable
{
    // The CoreLibrary members known to allocate nothing. Any other that is reached is reported.
    private static readonly string[] s_harmless =
    [
        "Array.Copy", "Array.Clear", "BitConverter.ToInt64", "String.get_Length", "String.get_Chars", "String.IndexOf", "String.op_Inequality",
        "BitConverter.DoubleToInt64Bits", "BitConverter.Int64BitsToDouble", "String.op_Equality", "Double.IsNaN", "Double.IsInfinity", "Monitor.Enter", "Monitor.Exit", "Interlocked.Exchange", "Thread.Sleep", "Thread.Join", "Thread.get_IsAlive", "Action.Invoke",
        "AutoResetEvent.Set", "WaitHandle.WaitOne", "Environment.get_TickCount64", "GpioPin.GetPinMode", "GpioPin.SetPinMode", "GpioPin.Toggle",
    ];

    private readonly DefaultAssemblyResolver _resolver = new();
    private readonly ModuleDefinition[] _modules;
    private readonly Dictionary<string, MethodDefinition> _methods;

    internal IlCheck(params IEnumerable<string> files)
    {
        _resolver.AddSearchDirectory(Path.GetDirectoryName(Compiled.Files["mscorlib"]));
        _resolver.AddSearchDirectory(Path.GetDirectoryName(Compiled.Files["nanoDisplays.Core"]));
        _modules = [.. files.Select(file => ModuleDefinition.ReadModule(file, new ReaderParameters { AssemblyResolver = _resolver, InMemory = true }))];
        _methods = _modules.SelectMany(module => module.GetTypes()).SelectMany(type => type.Methods).DistinctBy(method => method.FullName).ToDictionary(method => method.FullName);
    }

    internal IEnumerable<MethodDefinition> Methods => _methods.Values;

    public void Dispose()
    {
        Array.ForEach(_modules, module => module.Dispose());
        _resolver.Dispose();
    }

    internal static string NameOf(MemberReference member) => $"{member.DeclaringType.Name}.{member.Name}";

    /// <summary>Follows every call from the roots, into every override, except into the named methods.</summary>
    internal List<string> Allocations(IEnumerable<MethodDefinition> roots, params string[] exempt)
    {
        List<string> found = [];
        HashSet<MethodDefinition> seen = [];
        var queue = new Queue<MethodDefinition>(roots);
        while (queue.TryDequeue(out MethodDefinition method))
        {
            if (!seen.Add(method) || exempt.Contains(NameOf(method)))
            {
                continue;
            }

            Methods.Where(other => method.IsVirtual && other.IsVirtual && other.Name.Split('.')[^1] == method.Name
                && (method.DeclaringType.IsInterface || Inherits(other.DeclaringType, method.DeclaringType))).ToList().ForEach(queue.Enqueue);
            if (!method.HasBody)
            {
                continue;
            }

            found.AddRange(method.Body.Variables.Where(local => local.VariableType is { IsValueType: true, IsPrimitive: false } type && !type.Resolve().IsEnum)
                .Select(local => $"{NameOf(method)}: struct local {local.VariableType.Name}"));
            foreach (Instruction instruction in method.Body.Instructions.Where(instruction => !AlwaysThrows(instruction, [])))
            {
                if (instruction.OpCode.Code is Code.Newobj or Code.Newarr or Code.Box or Code.Ldstr)
                {
                    found.Add($"{NameOf(method)}: {instruction.OpCode}");
                }
                else if (instruction.Operand is MethodReference callee && _methods.TryGetValue(callee.FullName, out MethodDefinition ours))
                {
                    queue.Enqueue(ours);
                }
                else if (instruction.Operand is MethodReference foreign && !s_harmless.Contains(NameOf(foreign)))
                {
                    found.Add($"{NameOf(method)}: calls {NameOf(foreign)}");
                }
            }
        }

        return found;
    }

    internal List<string> Traps()
    {
        List<string> found = [];
        foreach (ModuleDefinition module in _modules)
        {
            TypeDefinition[] types = [.. module.GetTypes()];
            MethodDefinition[] methods = [.. types.SelectMany(type => type.Methods)];
            object[] operands = [.. methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions).Select(instruction => instruction.Operand)];
            TypeReference[] used =
            [
                .. types.SelectMany(type => type.Fields).Select(field => field.FieldType),
                .. methods.SelectMany(method => method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType)),
                .. operands.Select(operand => operand as TypeReference ?? (operand as MemberReference)?.DeclaringType).Where(type => type is not null),
            ];
            if (types.Any(type => type.HasGenericParameters) || methods.Any(method => method.HasGenericParameters) || used.Any(type => type.IsGenericInstance) || operands.Any(operand => operand is GenericInstanceMethod))
            {
                found.Add($"{module.Name}: generics");
            }

            if (used.Any(type => type is ArrayType { Rank: > 1 }))
            {
                found.Add($"{module.Name}: multi-dimensional array");
            }

            // The metadata processor stores an initialiser once per field.
            if (types.SelectMany(type => type.Fields).Sum(field => field.InitialValue.Length) > 0xFFFF)
            {
                found.Add($"{module.Name}: more than 64 KB of array initialisers");
            }
        }

        return found;
    }

    private static bool Inherits(TypeDefinition type, TypeDefinition ancestor) => type is not null && (type.FullName == ancestor.FullName || Inherits(type.BaseType?.Resolve(), ancestor));

    private static bool AlwaysThrows(Instruction instruction, HashSet<Instruction> path)
    {
        while (instruction.OpCode.FlowControl is FlowControl.Next or FlowControl.Call or FlowControl.Meta)
        {
            instruction = instruction.Next;
        }

        return instruction.OpCode.FlowControl == FlowControl.Throw
            || (instruction.Operand is Instruction target && !path.Contains(instruction)
                && AlwaysThrows(target, [.. path, instruction])
                && (instruction.OpCode.FlowControl == FlowControl.Branch || AlwaysThrows(instruction.Next, [.. path, instruction])));
    }
}
