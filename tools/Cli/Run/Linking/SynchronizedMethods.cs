using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace nanoDisplays.Cli.Run.Linking;

internal static class SynchronizedMethods
{
    // The desktop's own lock would stop the scheduler while its holder sleeps.
    internal static void LockThroughScheduler(MethodDefinition method)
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
}
