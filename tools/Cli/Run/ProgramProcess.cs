using System.Diagnostics;
using System.Runtime.InteropServices;
using nanoDisplays.Cli.Run.Hosting;
using nanoDisplays.Cli.Run.Linking;

namespace nanoDisplays.Cli.Run;

/// <summary>Runs a linked program in a process of its own, and answers for the workbench and the clock.</summary>
internal sealed class ProgramProcess(Workbench bench, Linked[] assemblies, Action<string> print)
{
    private const long LiveStep = 10_000;

    // A program that neither loops nor sleeps nor calls the library for so long is stuck.
    private static readonly TimeSpan s_patience = TimeSpan.FromSeconds(20);

    // The real time at which the simulated one was 0.
    private DateTime _origin;

    /// <summary>The simulated time at which the run ends, in µs.</summary>
    internal long End { get; init; } = Scheduler.Never;

    /// <summary>Whether the clock keeps to the real one.</summary>
    internal bool IsLive { get; init; }

    /// <summary>Runs until Main returns, the time is up or it is cancelled. Returns what went wrong, or null.</summary>
    internal string? Run(CancellationToken cancel)
    {
        _origin = DateTime.UtcNow.AddTicks(-10 * bench.Now);
        var boot = new Boot(IsLive ? _origin : new DateTime(2026, 1, 1, 12, 0, 0, DateTimeKind.Utc));
        while (true)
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
                var messages = new BinaryReader(new BufferedStream(process.StandardOutput.BaseStream));
                Begin(answers, boot);
                Message? last = Serve(messages, answers, watchdog);
                if (last is null)
                {
                    boot = new Boot(boot.Start);
                    continue;
                }

                if (last == Message.End && messages.ReadString() is [_, ..] failure)
                {
                    return failure;
                }

                if (last == Message.End && !IsLive && bench.WaitForRestart(End))
                {
                    continue;
                }

                if (last != Message.Restart)
                {
                    bench.Hints.Drawing.HasEnded = last == Message.End;
                    return null;
                }

                boot = Boot.Read(messages);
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
                    bench.Pins.Close();
                    bench.EndFlush();
                }
            }
        }
    }

    private static string DotNet() => Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"));

    private static string Death(bool stuck, string lastWords) => stuck
        ? $"error: the program was stuck for {s_patience.TotalSeconds} seconds, and was stopped"
        : $"error: the program crashed: {string.Join(' ', TextFile.Lines(lastWords).Take(4).Select(line => line.Text).Where(line => line.Any(char.IsLetter)))}";

    private void Begin(BinaryWriter answers, Boot boot)
    {
        answers.Write(bench.Now);
        boot.Write(answers);
        answers.Write(assemblies.Length);
        foreach (byte[] image in assemblies.SelectMany(assembly => new[] { assembly.Image, assembly.Symbols }))
        {
            answers.Write(image.Length);
            answers.Write(image);
        }
    }

    // Returns the last message, whose rest is still to be read, or null if the script has restarted the board.
    private Message? Serve(BinaryReader messages, BinaryWriter answers, CancellationTokenSource watchdog)
    {
        while (true)
        {
            answers.Flush();
            watchdog.CancelAfter(s_patience);
            (var message, long time) = ((Message)messages.ReadByte(), messages.ReadInt64());
            long until = message == Message.Advance ? Pace(messages.ReadInt64()) : time;
            lock (bench)
            {
                // The program hears of an edge when it comes.
                time = Math.Max(time, Math.Min(until, bench.Pins.HasEdges ? time : bench.Agenda.Next));
                bench.WaitUntil(Math.Min(time, End));

                // A flush that has begun may finish, so that the last picture is a whole one.
                bool timeIsUp = time >= End && message is Message.Advance or Message.Restart && (!bench.IsFlushing || time >= End + 1_000_000);
                if (timeIsUp || message is Message.End or Message.Restart)
                {
                    return timeIsUp ? Message.Advance : message;
                }

                bench.WaitUntil(time);
                if (bench.TakeRestart())
                {
                    return null;
                }

                Take(message, time, messages, answers);
            }
        }
    }

    private void Take(Message message, long time, BinaryReader messages, BinaryWriter answers)
    {
        switch (message)
        {
            case Message.Advance:
                (int Pin, bool Down)[] edges = bench.Pins.TakeEdges();
                answers.Write(time);
                answers.Write(edges.Length);
                foreach ((int pin, bool down) in edges)
                {
                    answers.Write(pin);
                    answers.Write(down);
                }

                break;
            case Message.Transfer:
                (long before, int address, int clockHz, byte[] read) = (bench.Now, messages.ReadInt32(), messages.ReadInt32(), new byte[messages.ReadInt32()]);
                answers.Write(bench.Transfer(address, clockHz, messages.ReadBytes(messages.ReadInt32()), read));
                answers.Write(bench.Now - before + 1);
                answers.Write(read);
                break;
            case Message.Flushed:
                bench.EndFlush();
                break;
            case Message.Output:
                print(messages.ReadString());
                break;
            case Message.Warning:
                bench.Warn(TextFile.OneLine(messages.ReadString()));
                break;
            case Message.Part:
                bench.Pins.Show(Part.Read(messages));
                break;
            case Message.Adc:
                answers.Write(bench.Sensors.Sample(messages.ReadInt32()));
                break;
            case Message.Driver:
                bench.Hints.Drawing.NoteDriver(Driver.Read(messages));
                break;
            case Message.Unsent:
                bench.Hints.Drawing.NoteUnsent(messages.ReadBoolean());
                break;
            case Message.Eeprom:
                bench.Sensors.FitEeprom(messages.ReadInt32());
                break;
            case Message.ReadFile:
                Contents.Write(answers, bench.Files.GetValueOrDefault(messages.ReadString()));
                break;
            case Message.WriteFile:
                bench.Files[messages.ReadString()] = Contents.Read(messages);
                break;
        }
    }

    // Live, the clock goes on in short steps, so that a press is noticed at once, and never ahead of the real one.
    private long Pace(long wanted)
    {
        if (!IsLive)
        {
            return wanted;
        }

        long Real() => (DateTime.UtcNow - _origin).Ticks / 10;
        long time = Math.Min(wanted, Math.Max(Real(), bench.Now + LiveStep));
        System.Threading.Thread.Sleep((int)Math.Clamp((time - Real()) / 1000, 0, 1000));
        return time;
    }
}
