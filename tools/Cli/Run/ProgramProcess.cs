using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;
using nanoDisplays.Cli.Run.Hosting;

namespace nanoDisplays.Cli.Run;

/// <summary>Runs a linked program in a process of its own, and answers for the workbench and the clock.</summary>
internal sealed class ProgramProcess(Workbench bench, Linked[] assemblies, Action<string> print)
{
    private const long LiveStep = 10_000;

    // A click may be over before a program that polls has looked.
    private const long ShortestPress = 120_000;

    // A program that neither loops nor sleeps nor calls the library for so long is stuck.
    private static readonly TimeSpan s_patience = TimeSpan.FromSeconds(20);

    private readonly SortedSet<int> _inputs = [];
    private long _nextPress;

    /// <summary>The simulated time at which the run ends, in µs.</summary>
    internal long End { get; init; } = Scheduler.Never;

    /// <summary>Whether the clock keeps to the real one.</summary>
    internal bool IsLive { get; init; }

    internal ConcurrentQueue<(int Pin, bool Down)> Presses { get; } = [];

    /// <summary>The GPIO inputs that the program has open. Lock the workbench to read them.</summary>
    internal IEnumerable<int> Inputs => _inputs;

    /// <summary>Runs until Main returns, the time is up or it is cancelled. Returns what went wrong, or null.</summary>
    internal string? Run(CancellationToken cancel)
    {
        DateTime start = IsLive ? DateTime.UtcNow.AddTicks(-10 * bench.Now) : new DateTime(2026, 1, 1, 12, 0, 0, DateTimeKind.Utc);
        for (bool woke = false; ; woke = true)
        {
            using Process process = Process.Start(new ProcessStartInfo(DotNet(), [typeof(ProgramHost).Assembly.Location, ProgramHost.Argument])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
            Task<string> lastWords = process.StandardError.ReadToEndAsync(CancellationToken.None);
            using var watchdog = CancellationTokenSource.CreateLinkedTokenSource(cancel);
            using CancellationTokenRegistration killer = watchdog.Token.Register(process.Kill);
            try
            {
                var answers = new BinaryWriter(new BufferedStream(process.StandardInput.BaseStream));
                Begin(answers, start, woke);
                (Message last, string text) = Serve(new BinaryReader(new BufferedStream(process.StandardOutput.BaseStream)), answers, start, watchdog);
                if (last != Message.Woke)
                {
                    return text == "" ? null : text;
                }
            }
            catch (IOException)
            {
                return cancel.IsCancellationRequested ? null : Death(watchdog.IsCancellationRequested, lastWords.Result);
            }
            finally
            {
                process.Kill();
                lock (bench)
                {
                    _inputs.Clear();
                    bench.EndFlush();
                }
            }
        }
    }

    private static string DotNet() => Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"));

    private static string Death(bool stuck, string lastWords) => stuck
        ? $"error: the program was stuck for {s_patience.TotalSeconds} seconds, and was stopped"
        : $"error: the program crashed: {string.Join(' ', TextFile.Lines(lastWords).Take(4).Select(line => line.Text).Where(line => line.Any(char.IsLetter)))}";

    private void Begin(BinaryWriter answers, DateTime start, bool woke)
    {
        answers.Write(start.Ticks);
        answers.Write(bench.Now);
        answers.Write(woke);
        answers.Write(assemblies.Length);
        foreach (byte[] image in assemblies.SelectMany(assembly => new[] { assembly.Image, assembly.Symbols }))
        {
            answers.Write(image.Length);
            answers.Write(image);
        }
    }

    private (Message Last, string Text) Serve(BinaryReader messages, BinaryWriter answers, DateTime start, CancellationTokenSource watchdog)
    {
        while (true)
        {
            answers.Flush();
            watchdog.CancelAfter(s_patience);
            (var message, long time) = ((Message)messages.ReadByte(), messages.ReadInt64());
            if (message == Message.Advance)
            {
                time = Pace(messages.ReadInt64(), start);
                (int pin, bool down) = time >= _nextPress && Presses.TryDequeue(out var press) ? press : (-1, false);
                _nextPress = pin < 0 ? _nextPress : time + ShortestPress;
                answers.Write(time);
                answers.Write(pin);
                answers.Write(down);
            }

            lock (bench)
            {
                bench.WaitUntil(Math.Min(time, End));
                if (message is Message.End or Message.Woke)
                {
                    return (message, messages.ReadString());
                }

                // A flush that has begun may finish, so that the last picture is a whole one.
                if (time >= End && message == Message.Advance && (!bench.IsFlushing || time >= End + 1_000_000))
                {
                    return (Message.End, "");
                }

                bench.WaitUntil(time);
                Take(message, messages, answers);
            }
        }
    }

    private void Take(Message message, BinaryReader messages, BinaryWriter answers)
    {
        switch (message)
        {
            case Message.Transfer:
                long before = bench.Now;
                answers.Write(bench.Transfer(messages.ReadInt32(), messages.ReadInt32(), messages.ReadBytes(messages.ReadInt32())));
                answers.Write(bench.Now - before + 1);
                break;
            case Message.Flushed:
                bench.EndFlush();
                break;
            case Message.Output:
                print(messages.ReadString());
                break;
            case Message.Pin:
                int number = messages.ReadInt32();
                _ = messages.ReadBoolean() ? _inputs.Add(number) : _inputs.Remove(number);
                break;
        }
    }

    // Live, the clock goes on in short steps, so that a press is noticed at once, and never ahead of the real one.
    private long Pace(long wanted, DateTime start)
    {
        if (!IsLive)
        {
            return wanted;
        }

        long Real() => (DateTime.UtcNow - start).Ticks / 10;
        long time = Math.Min(wanted, Math.Max(Real(), bench.Now) + LiveStep);
        System.Threading.Thread.Sleep((int)Math.Clamp((time - Real()) / 1000, 0, 1000));
        return time;
    }
}
