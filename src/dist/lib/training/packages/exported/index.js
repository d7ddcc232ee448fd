export const unit = 1;
export default function (n) {
  return n * n;
}
