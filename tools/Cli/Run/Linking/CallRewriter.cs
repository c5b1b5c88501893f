using System.Reflection;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;
using nanoDisplays.Cli.Run.Hosting;
using MethodBody = Mono.Cecil.Cil.MethodBody;

namespace nanoDisplays.Cli.Run.Linking;

/// <summary>Makes a module's loops take time, its calls give what a board gives, and what is not simulated throw when it is reached.</summary>
internal sealed class CallRewriter(ModuleDefinition module, TypeMap types, bool isStandIn)
{
    /// <summary>Has the libraries tell the bench what their pins are for. A method that has a namesake in Natives first calls that, with the same arguments.</summary>
    internal static void ReportPins(ModuleDefinition library)
    {
        foreach (MethodDefinition method in library.Types.SelectMany(type => type.Methods))
        {
            // The shorter overloads call the longest.
            if (typeof(Natives).GetMethod(method.DeclaringType.Name + method.Name.Replace(".ctor", "New")) is not MethodInfo ours || ours.GetParameters().Length != method.Parameters.Count)
            {
                continue;
            }

            MethodReference report = library.ImportReference(ours);
            Instruction first = method.Body.Instructions[0];
            foreach (Instruction instruction in method.Parameters.Select(parameter => Instruction.Create(OpCodes.Ldarg, parameter)).Append(Instruction.Create(OpCodes.Call, report)))
            {
                method.Body.GetILProcessor().InsertBefore(first, instruction);
            }
        }
    }

    internal void Rewrite()
    {
        foreach (MethodDefinition method in module.GetTypes().SelectMany(type => type.Methods).Where(method => method is { IsAbstract: false, IsRuntime: false }))
        {
            // An error names the call that the program made, so that must stay on the stack.
            method.NoInlining = true;
            if (method.RVA == 0)
            {
                Bind(method);
            }
            else if (method is { Name: "Finalize", IsVirtual: true })
            {
                // It would run on a thread of the desktop's, whenever that chose.
                Replace(method, Instruction.Create(OpCodes.Ret));
            }
            else
            {
                // Another thread must not run in the middle of a type's initialiser, where the desktop holds a lock.
                Rewrite(method.Body, loopsTakeTime: !isStandIn && method.Name != ".cctor");
            }
        }
    }

    private static void Replace(MethodDefinition method, params IEnumerable<Instruction> code)
    {
        (method.IsInternalCall, method.IsPInvokeImpl, method.Body) = (false, false, new MethodBody(method));
        method.DebugInformation = null;
        code.ToList().ForEach(method.Body.Instructions.Add);
    }

    // The first takes the old one's place, so that jumps to it pass them all.
    private static void Replace(MethodBody body, Instruction old, params Instruction[] code)
    {
        (old.OpCode, old.Operand) = (code[0].OpCode, code[0].Operand);
        foreach (Instruction instruction in code.Skip(1).Reverse())
        {
            body.GetILProcessor().InsertAfter(old, instruction);
        }
    }

    private Instruction Call(MethodInfo? method) => Instruction.Create(OpCodes.Call, module.ImportReference(method));

    private Instruction[] Throw(MemberReference member) =>
        [Instruction.Create(OpCodes.Ldstr, Caller.Name(member.DeclaringType.FullName, member.Name)), Call(typeof(Natives).GetMethod(nameof(Natives.Missing))), Instruction.Create(OpCodes.Throw)];

    private void Bind(MethodDefinition native)
    {
        if (isStandIn && Replacements.Find(native) is MethodInfo ours)
        {
            Replace(native, [.. native.Parameters.Select(parameter => Instruction.Create(OpCodes.Ldarg, parameter)), Call(ours), Instruction.Create(OpCodes.Ret)]);
        }
        else
        {
            Replace(native, Throw(native));
        }
    }

    private void Rewrite(MethodBody body, bool loopsTakeTime)
    {
        body.SimplifyMacros();
        foreach (Instruction instruction in body.Instructions.ToList())
        {
            switch (instruction.Operand)
            {
                case Instruction target when loopsTakeTime && target.Offset <= instruction.Offset:
                    Replace(body, instruction, Call(typeof(Differences).GetMethod(nameof(Differences.Loop))), Instruction.Create(instruction.OpCode, target));
                    break;
                case TypeReference value when instruction.OpCode == OpCodes.Constrained && instruction.Next.Operand is MethodReference { Name: nameof(ToString) }:
                    Replace(body, instruction, Instruction.Create(OpCodes.Ldobj, value), Instruction.Create(OpCodes.Box, value));
                    break;
                case MethodReference { IsDefinition: false } called when Replacements.Find(called) is MethodInfo ours && IsPlainCall(instruction, called):
                    Replace(body, instruction, Call(ours));
                    break;
                case MemberReference member and not TypeReference when !types.Has(member):
                    Replace(body, instruction, Throw(member));
                    break;
            }
        }
    }

    // Neither a base type's constructor or ToString, nor a delegate's method.
    private static bool IsPlainCall(Instruction instruction, MethodReference called) => instruction.OpCode.Code switch
    {
        Code.Call => called.Name != ".ctor" && called.DeclaringType.FullName != typeof(object).FullName,
        Code.Callvirt or Code.Newobj => true,
        _ => false,
    };
}
