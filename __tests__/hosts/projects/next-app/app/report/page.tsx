import { report } from '../../lib/report';

export default function Page() {
  return <pre>{JSON.stringify(report)}</pre>;
}
