// React is then as the build ships it. Its development build lays out a dialog far more slowly.
process.env.NODE_ENV = 'production';
