namespace nanoDisplays.Cli.Run.Hosting;

/// <summary>The program's end of the pipes to the tool, which closes them when the run is over.</summary>
internal sealed class ToolLink(BinaryReader input, BinaryWriter output)
{
    internal BinaryReader Input => input;

    internal void Tell(Message message, Action<BinaryWriter>? rest = null) => Ask(message, rest, _ => true);

    internal T Ask<T>(Message message, Action<BinaryWriter>? rest, Func<BinaryReader, T> answer)
    {
        try
        {
            output.Write((byte)message);
            output.Write(Scheduler.Current.Now);
            rest?.Invoke(output);
            output.Flush();
            return answer(input);
        }
        catch (IOException)
        {
            Environment.Exit(0);
            throw;
        }
    }

    internal void Exit(Message message, Action<BinaryWriter> rest)
    {
        Tell(message, rest);
        Environment.Exit(0);
    }
}
