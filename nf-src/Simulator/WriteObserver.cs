namespace nanoDisplays.Simulator
{
    /// <summary>Is told of a write on a <see cref="SimulatedBus"/>, with the time at which it started.</summary>
    public delegate void WriteObserver(long microseconds, int address, byte[] buffer, int offset, int count);
}
