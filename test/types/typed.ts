import 'expect-unordered/typed';
