namespace System.IO
{
    public class IOException : Exception
    {
        public IOException()
        {
        }

        public IOException(string message)
            : base(message)
        {
        }
    }
}
