// Signatures only: desktop .NET's types run.
namespace System.Collections
{
    public class Queue : ICollection
    {
        public extern Queue();
        public extern int Count { get; }
        public extern bool IsSynchronized { get; }
        public extern object SyncRoot { get; }
        public extern void Enqueue(object obj);
        public extern object Dequeue();
        public extern object Peek();
        public extern bool Contains(object obj);
        public extern void Clear();
        public extern object Clone();
        public extern void CopyTo(Array array, int index);
        public extern IEnumerator GetEnumerator();
        public extern object[] ToArray();
    }

    public class Stack : ICollection
    {
        public extern Stack();
        public extern int Count { get; }
        public extern bool IsSynchronized { get; }
        public extern object SyncRoot { get; }
        public extern void Push(object obj);
        public extern object Pop();
        public extern object Peek();
        public extern bool Contains(object obj);
        public extern void Clear();
        public extern object Clone();
        public extern void CopyTo(Array array, int index);
        public extern IEnumerator GetEnumerator();
        public extern object[] ToArray();
    }
}
