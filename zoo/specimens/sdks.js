// What programs hand to their clients, and get back. No request is ever sent.
import { pair, require, UNEQUAL } from './specimen.js';

const { SendMessageCommand, QueueDoesNotExist } = require('@aws-sdk/client-sqs');
const { FieldPath, FieldValue, Firestore, GeoPoint, Timestamp } = require('@google-cloud/firestore');
const { Metadata } = require('@grpc/grpc-js');
const { AxiosError, AxiosHeaders } = require('axios');
const { GraphQLError, parse } = require('graphql');
const neo4j = require('neo4j-driver-core');
const protobuf = require('protobufjs');

const firestore = new Firestore({ projectId: 'zoo' });
const Order = protobuf.parse('syntax = "proto3"; message Order { int64 id = 1; }').root.lookupType('Order');

export const sdks = {
  'AWS command': pair((MessageBody) => new SendMessageCommand({ MessageBody }), 'a', 'b', UNEQUAL),
  'AWS error': pair((requestId) => new QueueDoesNotExist({ message: 'gone', $metadata: { requestId } }), 'a', 'b'),
  'Firestore reference': pair((path) => firestore.doc(path), 'users/ann/follows/bo', 'users/bo/follows/ann', {
    unreadable: 'its client holds a promise',
  }),
  'Firestore Timestamp': pair((seconds) => new Timestamp(seconds, 3 - seconds), 1, 2),
  'Firestore GeoPoint': pair((latitude) => new GeoPoint(latitude, 3 - latitude), 1, 2),
  'Firestore FieldValue': pair((n) => FieldValue.increment(n), 1, 2),
  'Firestore FieldPath': pair((keys) => new FieldPath(...keys), ['a', 'b'], ['a', 'c']),
  'gRPC Metadata': pair((role) => Metadata.fromHttp2Headers({ role }), 'admin', 'guest'),
  'Axios headers': pair((accept) => new AxiosHeaders({ accept }), 'text/csv', 'text/html'),
  'Axios error': pair((code) => new AxiosError('failed', code), 'ERR_NETWORK', 'ERR_CANCELED'),
  'GraphQL document': pair((field) => parse(`{ ${field} }`), 'id', 'name'),
  'GraphQL error': pair((code) => new GraphQLError('no', { extensions: { code } }), 'FORBIDDEN', 'NOT_FOUND'),
  'Neo4j Integer': pair(neo4j.int, 1, 2 ** 32),
  'Neo4j Date': pair((month) => new neo4j.Date(2031, month, 3 - month), 1, 2),
  'Neo4j Node': pair((name) => new neo4j.Node(neo4j.int(1), ['User'], { name }), 'Ada', 'Bo'),
  'Neo4j Record': pair((age) => new neo4j.Record(['age'], [age]), 1, 2),
  'protobuf.js message': pair((id) => Order.decode(Order.encode({ id }).finish()), 1, 2),
};
