export * from '@schemarena/core/helpers';
