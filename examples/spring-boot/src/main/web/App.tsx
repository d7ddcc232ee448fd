import { useState } from 'react';

interface Greeting {
  text: string;
}

export function App() {
  const [answer, setAnswer] = useState('');

  async function greet(form: FormData) {
    const response = await fetch(`/api/greeting?name=${encodeURIComponent(String(form.get('name')))}`);
    setAnswer(response.ok ? ((await response.json()) as Greeting).text : 'The application does not answer.');
  }

  return (
    <main className="greeter">
      <h1>Who is there?</h1>
      <form action={greet}>
        <input name="name" aria-label="Your name" required />
        <button>Greet</button>
      </form>
      <output>{answer}</output>
    </main>
  );
}
