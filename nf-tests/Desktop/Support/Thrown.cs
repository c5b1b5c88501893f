using System.Runtime.ExceptionServices;

namespace nanoDisplays.Tests;

internal static class Thrown
{
    /// <summary>Every exception that this thread throws meanwhile, caught or not. The firmware prints them all.</summary>
    internal static List<Exception> During(Action action)
    {
        List<Exception> thrown = [];
        int thread = Environment.CurrentManagedThreadId;
        void Note(object sender, FirstChanceExceptionEventArgs e)
        {
            if (Environment.CurrentManagedThreadId == thread)
            {
                thrown.Add(e.Exception);
            }
        }

        AppDomain.CurrentDomain.FirstChanceException += Note;
        action();
        AppDomain.CurrentDomain.FirstChanceException -= Note;
        return thrown;
    }
}
