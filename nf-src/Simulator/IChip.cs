namespace nanoDisplays.Simulator
{
    // Whatever answers at one address of a simulated bus.
    internal interface IChip
    {
        Timeline Time { get; }

        // Returns whether the address is acknowledged.
        bool Start(int clockHz);

        void Receive(int value);

        void PowerCycle();
    }
}
