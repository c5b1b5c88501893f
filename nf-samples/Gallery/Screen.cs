using System.Threading;

namespace nanoDisplays.Samples
{
    /// <summary>What a sample shows, apart from any wiring, so that a board and the preview run the same code.</summary>
    public abstract class Screen
    {
        protected Screen(Display display)
        {
            Display = display;
        }

        public virtual int FrameMilliseconds => 200;

        protected Display Display { get; }

        /// <summary>Draws and sends one frame. A failed flush needs no handling: the next one repairs the display.</summary>
        public void Show(int frame)
        {
            Draw(frame);
            Display.Flush();
        }

        public void RunForever()
        {
            for (int frame = 0; ; frame = (frame + 1) & int.MaxValue)
            {
                Show(frame);
                Thread.Sleep(FrameMilliseconds);
            }
        }

        protected abstract void Draw(int frame);
    }
}
