export {};
const h = (...all: unknown[]) => all, Group = 'group', ui = { deep: { Box: 'box' } }, rest = { a: 1 };
const show = (value: unknown) => console.log(JSON.stringify(value));
const low = 1, pick = <T extends unknown>(value: T) => value;
show(<ui.deep.Box a-b="\u" c:d='&#x41;&nbsp;&bad;' e = "x" {...rest} f={low < 2 ? <i/> : <></>} class />);
show(<a /* comment */ b // line
  ={1}>=it's {/* none */}{...[1, 2]}&gt;
   // text

  {`${<b>`</b>}`} </a>);
show(low ? (low) : x => <p>{x}</p>);
show(<p>{pick<string>('a')}{(x: number): number => x}</p>);
class View { Tag = 'own'; render() { return <this.Tag key="k" />; } }
show(new View().render());
